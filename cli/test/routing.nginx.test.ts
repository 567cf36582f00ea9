import { testRouting } from "./routing-suite";

testRouting("nginx");
