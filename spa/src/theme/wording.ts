// The header's and footer's words in the blog's other languages. One that is not here gets those of site.ts.
import { site } from "./site";

const TRANSLATIONS: Record<string, Record<string, string>> = {
  fr: {
    Home: "Accueil",
    Dashboard: "Mon espace",
    "Sign in": "Connexion",
    "RSS feed": "Flux RSS",
    Main: "Navigation principale",
    Footer: "Pied de page",
    "A WordPress blog at /blog, on the domain of your React app.":
      "Un blog WordPress à l’adresse /blog, sur le domaine de votre application React.",
  },
};

/** For a page's language, such as `fr-FR`: the language that the words are in, and a function that gives them. */
export function wordingFor(language: string = site.language) {
  const lang = [language, language.replace(/-.*/, "")].find((tag) => tag in TRANSLATIONS) ?? site.language;
  return { lang, say: (words: string) => TRANSLATIONS[lang]?.[words] ?? words };
}
