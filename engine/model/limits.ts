// Limits on URLs, content and forms. docs/limits.md lists these and the rest.

/** Of a form's files together. Vercel takes no request over 4.5 MB. */
export const UPLOAD_MEGABYTES = 4;

export const LIMITS = {
  /** Unless the plugin tells WordPress's setting. */
  postsPerPage: 12,
  feedPosts: 20,
  mostPostsPerPage: 99,
  searchResults: 1000,
  pageNumber: 10_000,
  /** WordPress stores at most this many characters, percent-encoded. */
  slugLength: 200,
  pathDepth: 10,
  searchLength: 200,
  postBytes: 2_000_000,
  htmlNesting: 100,
  commentsShown: 500,
  commentLength: 10_000,
  passwordLength: 255,
  /** For so long, a form that is sent again gets the first one's answer. */
  sameFormSeconds: 600,
  formBytes: 256 * 1024,
  uploadBytes: UPLOAD_MEGABYTES * 1024 * 1024,
  /** So much of a form with larger files is read, and not kept, to get at the text after them. */
  skippedBytes: 100 * 1024 * 1024,
  webhookBytes: 256 * 1024,
} as const;

export const RATES = {
  commentsByReader: { tries: 5, seconds: 60 },
  commentsByAll: { tries: 120, seconds: 60 },
  wrongPasswordsByReader: { tries: 10, seconds: 600 },
  wrongPasswordsByPost: { tries: 100, seconds: 600 },
} as const;
