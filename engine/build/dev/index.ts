export { isForNext } from "../own-files";
export { DevBlog } from "./blog";
