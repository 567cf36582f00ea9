export { CommentFormPanel } from "./comment-form";
export { Document } from "./document";
export { ListPage } from "./list-page";
export { NotFoundPage, NoticePage, UnavailablePage } from "./notice-pages";
export { NoticePanel } from "./notice-panel";
export { PasswordPanel } from "./password-form";
export { PostPage } from "./post-page";
