// Every label of the blog's pages. A site rewords any of them under `strings` in its configuration.
import { losses } from "./losses/en";
import type { Numbers } from "./numbers";

export const en = ({ number, count }: Numbers) => ({
  shell: {
    skip: "Skip to content",
    navigation: "Main",
    footerNavigation: "Footer",
    menu: "Menu",
    submenu: (label: string) => `More in ${label}`,
    languages: "Languages",
    home: "Home",
    feed: "RSS feed",
    signIn: "Sign in",
    dashboard: "Dashboard",
  },

  blog: "Blog",
  untitled: "Untitled",
  backToBlog: "Back to the blog",
  backToPost: "Back to the post",

  list: {
    kinds: {
      index: "Blog",
      category: "Category",
      tag: "Tag",
      author: "Author",
      search: "Search",
      date: "Archive",
      type: "Blog",
      term: "Topic",
    },
    sticky: "Featured",
    locked: "This post is protected by a password.",
    all: "All posts",
    topics: "Topics",
    pages: "Pages",
    pagination: "Pagination",
    page: (n: number) => `Page ${n}`,
    newer: "Newer posts",
    older: "Older posts",
    emptyTitle: "No posts yet",
    emptyIndex: "The first one will appear here as soon as it is published.",
    emptyArchive: "Nothing has been published here so far.",
  },

  search: {
    label: "Search the blog",
    submit: "Search",
    results: (words: string) => `Results for “${words}”`,
    page: "Page",
    previous: "Previous results",
    next: "More results",
    emptyTitle: "Nothing found",
    empty: "Check the spelling, or try fewer or different words.",
    tooLong: (most: number) => `A search can be ${most} characters long at most.`,
  },

  post: {
    breadcrumbs: "Breadcrumbs",
    readingTime: count({ other: "# min read" }),
    contents: "On this page",
    categories: "Categories",
    tags: "Tags",
    writtenBy: "Written by",
    subPages: "In this section",
    adjacent: "Previous and next posts",
    previous: "Previous",
    next: "Next",
    related: "Keep reading",
  },

  comments: {
    title: (n: number) => (n ? count({ one: "# comment", other: "# comments" })(n) : "Comments"),
    anonymous: "Anonymous",
    ping: "Linked from",
    reply: "Reply",
    replyTo: (name: string) => `Reply to ${name}`,
    inReplyTo: (name: string) => `In reply to ${name}`,
    none: "No comments yet. Yours can be the first.",
    closed: "Comments are closed.",
    needsLogin: "Only registered users who are logged in to WordPress can comment.",
    truncated: "Only the most recent comments are shown.",
    unavailable: "Comments cannot be shown just now. Try again in a few minutes.",
    formTitle: "Leave a comment",
    comment: "Comment",
    name: "Name",
    email: "Email",
    website: "Website",
    optional: (label: string) => `${label} (optional)`,
    privacy: "Your email address is never shown.",
    submit: "Post comment",
    heldTitle: "Thank you",
    held: "Your comment is awaiting moderation. It will appear once it has been approved.",
    unpublishedTitle: "Your comment is not published",
    unpublished:
      "It was received, and is either awaiting moderation or was set aside by the site’s filters. It will appear only if a moderator approves it.",
    receivedTitle: "Your comment was received",
    received: "There is no need to send it again. If the post does not show it, it has not been approved so far.",
    ownPageNote:
      "WordPress may use a check that works only on its own page. You can copy your comment and send it there.",
    ownPage: "Open the post on WordPress",
    errors: {
      refusedWith: (reason: string) => `WordPress did not accept the comment, and said: “${reason}”`,
      questions: "This site asks for a little more. Please fill in the rest of the form, then send it again.",
      unsure:
        "WordPress did not confirm your comment, so it may or may not have arrived. If you send it again, it will not appear twice.",
      empty: "Please type your comment.",
      nameAndEmail: "Please give your name and email address.",
      email: "That email address is not valid.",
      tooLong: (most: number) => `A comment can be ${number(most)} characters long at most.`,
      tooMany: "You are commenting too quickly. Please wait a minute, then send it again.",
      closed: "This post does not take comments.",
      locked: "This post is protected. Enter its password in another tab, then send your comment again.",
      parentGone: "The comment that you are answering has been removed. You can still post yours as a new comment.",
      filtered:
        "The site’s filters rejected your comment as spam or for a word that is not allowed, so it will not appear.",
      refused: "The comment was not accepted.",
      unavailable: "The comment could not be sent just now. Please send it again in a minute.",
    },
  },

  contact: {
    sentTitle: "Sent",
    refused: "The form was not accepted.",
    filesAgain: "Please choose your files again.",
    tooMany: "You are sending too quickly. Please wait a minute, then send it again.",
    unavailable: "The form could not be sent just now. Please send it again in a minute.",
    unsure: "The form may have been sent, but no confirmation came. If you send it again, it may arrive twice.",
    sendAgain: "Send it again anyway",
    filesRefused: (files: string) => `The site does not take files as large as “${files}”.`,
    fileTooLarge: (file: string, megabytes: number) =>
      `“${file}” is too large: the files of this form can be ${number(megabytes)} MB in all.`,
    ownPage: "Open this form on WordPress",
    typed: "What you typed",
    locked: "This page is protected. Enter its password in another tab, then reload this one to send the form.",
    notPublished: "This form is not on a published page, so it cannot be sent.",
  },

  members: {
    card: "This post is for members.",
    title: "Members can read more",
    prompt: "Sign in or join to read all of it.",
    link: "Continue reading",
  },

  password: {
    title: "This post is protected",
    prompt: "Enter its password to read it.",
    label: "Password",
    submit: "Unlock",
    wrong: "That password is not right.",
    tooMany: "Too many tries. Please wait a few minutes.",
    unavailable: "The password cannot be checked just now. Please try again in a minute.",
  },

  preview: {
    title: "Preview",
    edit: "Back to the editor",
    /** By WordPress's post status. */
    notes: {
      publish: "Readers do not see unsaved changes.",
      future: "This post is scheduled.",
      pending: "This post is waiting for review.",
      private: "This post is private.",
    },
    draftNote: "This is a draft. Readers cannot see it.",
    expiredTitle: "This preview link has expired",
    invalidTitle: "This preview link is not valid",
    renew: "Go back to the post in WordPress and press Preview again.",
    setup: "Previews need the Blogzone plugin in WordPress, with the same secret as the blog's BLOG_SECRET.",
    losses: losses(count),
  },

  form: {
    refusedTitle: "The form was not sent",
    otherOrigin: "It came from another site. Open the post on this site and send it from there.",
    tooLarge: "It is too large. Go back, shorten it and send it again.",
    malformed: "It names no post. Open the post and send it from there.",
  },

  notFound: {
    title: "Page not found",
    message: "There is nothing at this address. It may have been removed, or the link may be mistyped.",
  },

  gone: {
    title: "This page has been removed",
    message: "It was taken down for good, and has no new address.",
  },

  unavailable: {
    title: "Back in a moment",
    message: "This page cannot be loaded just now. Please try again in a minute.",
  },

  offline: {
    title: "You are offline",
    message: "This page needs a connection. Posts that you have read lately still open.",
    unsent: "Your form has not been sent yet. Keep this page open, and try again when you are online.",
    retry: "Try again",
  },
});

export type Strings = ReturnType<typeof en>;
