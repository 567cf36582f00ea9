// Every label of the header, the footer and the blog's pages. Translate or reword them here.
import { site } from "./site";

const count = (n: number, one: string, many: string) => `${n.toLocaleString(site.language)} ${n === 1 ? one : many}`;

export const shellStrings = {
  skip: "Skip to content",
  navigation: "Main",
  footerNavigation: "Footer",
};

export const strings = {
  blog: "Blog",
  untitled: "Untitled",
  backToBlog: "Back to the blog",

  list: {
    kinds: { index: "Blog", category: "Category", tag: "Tag", author: "Author", search: "Search" },
    sticky: "Featured",
    locked: "This post is protected by a password.",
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
    previous: "Previous results",
    next: "More results",
    emptyTitle: "Nothing found",
    empty: "Check the spelling, or try fewer or different words.",
  },

  post: {
    breadcrumbs: "Breadcrumbs",
    readingTime: (minutes: number) => `${minutes} min read`,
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
    title: (n: number) => (n === 0 ? "Comments" : count(n, "comment", "comments")),
    anonymous: "Anonymous",
    ping: "Linked from",
    reply: "Reply",
    replyTo: (name: string) => `Reply to ${name}`,
    none: "No comments yet. Yours can be the first.",
    closed: "Comments are closed.",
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
  },

  password: {
    title: "This post is protected",
    prompt: "Enter its password to read it.",
    label: "Password",
    submit: "Unlock",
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
    } as Record<string, string | undefined>,
    draftNote: "This is a draft. Readers cannot see it.",
  },

  notFound: {
    title: "Page not found",
    home: "Go to the home page",
    message: "There is nothing at this address. It may have been removed, or the link may be mistyped.",
  },

  unavailable: {
    title: "Back in a moment",
    retry: "Try again",
    message: "This page cannot be loaded just now. Please try again in a minute.",
  },
};
