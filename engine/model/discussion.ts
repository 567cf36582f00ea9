// A post's comments, and what a reader adds to them.
import type { Link, Moment } from "./content";

export interface Comment {
  id: number;
  authorName: string;
  authorUrl?: string;
  published: Moment;
  html: string;
  /** A pingback or trackback. */
  isPing: boolean;
  /** The comment that it answers, if that is shown. */
  parent?: { id: number; authorName: string };
  /** It is as deep as WordPress lets a thread go, so it takes no replies. */
  endsThread?: boolean;
  replies: Comment[];
}

export interface Discussion {
  /** Threads, in WordPress's order. */
  comments: Comment[];
  count: number;
  /** Older comments were left out, past the limit. */
  truncated: boolean;
  /** The comments could not be read just now. */
  unavailable: boolean;
  acceptsComments: boolean;
  /** Comments are open, but only to those who are logged in to WordPress. */
  needsLogin?: boolean;
  requiresNameAndEmail: boolean;
}

/** What a reader typed into the comment form. The keys are the fields' names. */
export interface CommentDraft {
  post: number;
  parent: number;
  name: string;
  email: string;
  url: string;
  comment: string;
  /** To WordPress's own questions, by their names. */
  answers?: Record<string, string>;
}

/** Before a question's name, in the blog's form. */
export const ANSWER_PREFIX = "answer:";
/** A field of the blog's form that no person sees. The zone passes WordPress's traps, so it sets one of its own. */
export const TRAP_FIELD = "subject";

/** A field that a plugin requires in WordPress's own form, such as a consent or a sum. */
export interface Question {
  name: string;
  label: string;
  /** The value of a checkbox. */
  tick?: string;
  choices?: { value: string; label: string }[];
}

export interface Asking {
  questions: Question[];
  /** The form that they came from, whose hidden fields and cookies belong with the answers. */
  sealed: string;
}

/** Why a post takes no comment from a reader. */
export type Barrier = "closed" | "needsLogin" | "locked";

/** The post that a comment is for. */
export interface CommentTarget {
  post: Link;
  /** Its address on WordPress. */
  link?: string;
  barrier?: Barrier;
  /** The comment being answered, unless it has gone. */
  parent?: { id: number; authorName: string };
  requiresNameAndEmail: boolean;
  /** Of a protected post that the reader has unlocked. */
  password?: string;
}

/** What became of a comment that reached WordPress. */
export type Fate =
  | { kind: "published"; id: number }
  | { kind: "held" | "filtered" }
  /** Held or filtered: without the plugin, WordPress tells them apart only for a reader who gave an email address. */
  | { kind: "unpublished" }
  /** WordPress has it, and says no more. */
  | { kind: "received" }
  /** It was sent, and no answer came that tells. */
  | { kind: "unsure" }
  /** `reason` is in WordPress's words. */
  | { kind: "refused"; status: number; reason?: string };
