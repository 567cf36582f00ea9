import { withBlogzone } from "@blogzone/engine/next-config";

export default withBlogzone({});
