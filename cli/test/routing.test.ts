import { testRouting } from "./routing-suite";

testRouting("gateway");
