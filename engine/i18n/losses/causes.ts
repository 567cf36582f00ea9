// Every way in which the blog can show less of a post than WordPress does. wording.ts explains each.

export type Kind = "words" | "pictures" | "embeds" | "forms" | "scripts" | "links";

/** `lost`: readers no longer get it. `changed`: they get it another way, or were unlikely to want it. */
export type Level = "lost" | "changed";

/** In the order in which they are shown. The names are public: `blogzone audit --ignore` takes them. */
export const CAUSES = {
  "button-words": ["words", "lost"],
  "folded-words": ["words", "lost"],
  "other-words": ["words", "lost"],
  "too-long": ["words", "lost"],
  "blank-picture": ["pictures", "lost"],
  "background-picture": ["pictures", "lost"],
  "other-picture": ["pictures", "lost"],
  "missing-embed": ["embeds", "lost"],
  shortcode: ["embeds", "lost"],
  "builder-module": ["embeds", "lost"],
  captcha: ["forms", "lost"],
  form: ["forms", "lost"],
  "provider-form": ["forms", "lost"],
  "provider-script": ["scripts", "lost"],
  script: ["scripts", "lost"],
  "missing-link": ["links", "lost"],
  "broken-anchor": ["links", "lost"],
  "only-fields": ["words", "changed"],
  "hidden-words": ["words", "changed"],
  "icon-labels": ["words", "changed"],
  "code-toolbar": ["words", "changed"],
  formula: ["words", "changed"],
  drawing: ["pictures", "changed"],
  "frame-as-link": ["embeds", "changed"],
  "embed-as-link": ["embeds", "changed"],
  "hidden-frame": ["embeds", "changed"],
  "wordpress-block": ["forms", "changed"],
  "structured-data": ["scripts", "changed"],
  "wordpress-link": ["links", "changed"],
  "relative-link": ["links", "changed"],
} as const satisfies Record<string, readonly [Kind, Level]>;

export type Cause = keyof typeof CAUSES;

/** One thing that is left out. */
export interface Omission {
  cause: Cause;
  /** The host or shortcode that the fix is about. */
  subject?: string;
  /** Its words or its address. Plain text, from an editor. */
  example: string;
  /** One unless given. */
  count?: number;
}

/** All that one post loses to one cause and subject. `count` is in words, pictures and so on, as `kind` says. */
export interface Loss extends Omission {
  kind: Kind;
  level: Level;
  count: number;
}
