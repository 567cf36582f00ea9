// French. Model-translated from en.ts.
import type { Strings } from "./en";
import { losses } from "./losses/fr";
import type { Numbers } from "./numbers";

export const fr = ({ number, count }: Numbers): Strings => ({
  shell: {
    skip: "Aller au contenu",
    navigation: "Navigation principale",
    footerNavigation: "Pied de page",
    menu: "Menu",
    submenu: (label) => `Plus dans ${label}`,
    languages: "Langues",
    home: "Accueil",
    feed: "Flux RSS",
    signIn: "Connexion",
    dashboard: "Mon espace",
  },

  blog: "Blog",
  untitled: "Sans titre",
  backToBlog: "Retour au blog",
  backToPost: "Retour à l’article",

  list: {
    kinds: {
      index: "Blog",
      category: "Catégorie",
      tag: "Étiquette",
      author: "Auteur",
      search: "Recherche",
      date: "Archives",
      type: "Blog",
      term: "Sujet",
    },
    sticky: "À la une",
    locked: "Cet article est protégé par un mot de passe.",
    all: "Tous les articles",
    topics: "Sujets",
    pages: "Pages",
    pagination: "Pagination",
    page: (n) => `Page ${n}`,
    newer: "Plus récents",
    older: "Plus anciens",
    emptyTitle: "Pas encore d’articles",
    emptyIndex: "Le premier apparaîtra ici dès sa publication.",
    emptyArchive: "Rien n’a encore été publié ici.",
  },

  search: {
    label: "Rechercher dans le blog",
    submit: "Rechercher",
    results: (words) => `Résultats pour «\u00a0${words}\u00a0»`,
    page: "Page",
    previous: "Résultats précédents",
    next: "Plus de résultats",
    emptyTitle: "Aucun résultat",
    empty: "Vérifiez l’orthographe, ou essayez avec d’autres mots ou moins de mots.",
    tooLong: (most) => `Une recherche ne peut pas dépasser ${most} caractères.`,
  },

  post: {
    breadcrumbs: "Fil d’Ariane",
    readingTime: count({ other: "# min de lecture" }),
    contents: "Sur cette page",
    categories: "Catégories",
    tags: "Étiquettes",
    writtenBy: "Écrit par",
    subPages: "Dans cette rubrique",
    adjacent: "Articles précédent et suivant",
    previous: "Précédent",
    next: "Suivant",
    related: "À lire aussi",
  },

  comments: {
    title: (n) => (n ? count({ one: "# commentaire", other: "# commentaires" })(n) : "Commentaires"),
    anonymous: "Anonyme",
    ping: "Cité par",
    reply: "Répondre",
    replyTo: (name) => `Répondre à ${name}`,
    inReplyTo: (name) => `En réponse à ${name}`,
    none: "Pas encore de commentaires. Le vôtre peut être le premier.",
    closed: "Les commentaires sont fermés.",
    needsLogin: "Seules les personnes inscrites et connectées à WordPress peuvent commenter.",
    truncated: "Seuls les commentaires les plus récents sont affichés.",
    unavailable: "Impossible d’afficher les commentaires pour le moment. Réessayez dans quelques minutes.",
    formTitle: "Laisser un commentaire",
    comment: "Commentaire",
    name: "Nom",
    email: "E-mail",
    website: "Site web",
    optional: (label) => `${label} (facultatif)`,
    privacy: "Votre adresse e-mail n’est jamais affichée.",
    submit: "Publier le commentaire",
    heldTitle: "Merci",
    held: "Votre commentaire est en attente de modération. Il apparaîtra une fois approuvé.",
    unpublishedTitle: "Votre commentaire n’est pas publié",
    unpublished:
      "Il a bien été reçu\u00a0: il est en attente de modération, ou les filtres du site l’ont écarté. Il n’apparaîtra que s’il est approuvé.",
    receivedTitle: "Votre commentaire a été reçu",
    received: "Inutile de le renvoyer. S’il n’apparaît pas sous l’article, c’est qu’il n’a pas encore été approuvé.",
    ownPageNote:
      "WordPress utilise peut-être une vérification qui ne fonctionne que sur sa propre page. Vous pouvez copier votre commentaire et l’y envoyer.",
    ownPage: "Ouvrir l’article sur WordPress",
    errors: {
      refusedWith: (reason) => `WordPress n’a pas accepté le commentaire et a répondu\u00a0: «\u00a0${reason}\u00a0»`,
      questions: "Ce site demande quelques précisions. Remplissez le reste du formulaire, puis renvoyez-le.",
      unsure:
        "WordPress n’a pas confirmé votre commentaire, qui est peut-être arrivé. Si vous le renvoyez, il ne paraîtra pas deux fois.",
      empty: "Veuillez saisir votre commentaire.",
      nameAndEmail: "Veuillez indiquer votre nom et votre adresse e-mail.",
      email: "Cette adresse e-mail n’est pas valide.",
      tooLong: (most) => `Un commentaire ne peut pas dépasser ${number(most)} caractères.`,
      tooMany: "Vous commentez trop vite. Patientez une minute, puis renvoyez votre commentaire.",
      closed: "Cet article n’accepte pas de commentaires.",
      locked:
        "Cet article est protégé. Saisissez son mot de passe dans un autre onglet, puis renvoyez votre commentaire.",
      parentGone:
        "Le commentaire auquel vous répondez a été supprimé. Vous pouvez publier le vôtre comme nouveau commentaire.",
      filtered:
        "Les filtres du site ont rejeté votre commentaire comme indésirable ou à cause d’un mot interdit. Il n’apparaîtra donc pas.",
      refused: "Le commentaire n’a pas été accepté.",
      unavailable: "Le commentaire n’a pas pu être envoyé. Renvoyez-le dans une minute.",
    },
  },

  contact: {
    sentTitle: "Envoyé",
    refused: "Le formulaire n’a pas été accepté.",
    filesAgain: "Veuillez choisir à nouveau vos fichiers.",
    tooMany: "Vos envois sont trop rapprochés. Patientez une minute, puis recommencez.",
    unavailable: "Le formulaire n’a pas pu être envoyé. Renvoyez-le dans une minute.",
    unsure:
      "Le formulaire a peut-être été envoyé, mais aucune confirmation n’est arrivée. Si vous le renvoyez, il risque d’arriver deux fois.",
    sendAgain: "Renvoyer quand même",
    filesRefused: (files) => `Le site n’accepte pas de fichiers aussi volumineux que «\u00a0${files}\u00a0».`,
    fileTooLarge: (file, megabytes) =>
      `«\u00a0${file}\u00a0» est trop volumineux\u00a0: les fichiers de ce formulaire sont limités à ${number(megabytes)}\u00a0Mo en tout.`,
    ownPage: "Ouvrir ce formulaire sur WordPress",
    typed: "Votre texte",
    locked:
      "Cette page est protégée. Saisissez son mot de passe dans un autre onglet, puis rechargez celui-ci pour envoyer le formulaire.",
    notPublished: "Ce formulaire ne figure sur aucune page publiée et ne peut donc pas être envoyé.",
  },

  members: {
    card: "Cet article est réservé aux membres.",
    title: "La suite est réservée aux membres",
    prompt: "Connectez-vous ou inscrivez-vous pour le lire en entier.",
    link: "Lire la suite",
  },

  password: {
    title: "Cet article est protégé",
    prompt: "Saisissez son mot de passe pour le lire.",
    label: "Mot de passe",
    submit: "Déverrouiller",
    wrong: "Ce mot de passe est incorrect.",
    tooMany: "Trop de tentatives. Patientez quelques minutes.",
    unavailable: "Impossible de vérifier le mot de passe pour le moment. Réessayez dans une minute.",
  },

  preview: {
    title: "Aperçu",
    edit: "Retour à l’éditeur",
    notes: {
      publish: "Les lecteurs ne voient pas les modifications non enregistrées.",
      future: "Cet article est planifié.",
      pending: "Cet article est en attente de relecture.",
      private: "Cet article est privé.",
    },
    draftNote: "Ceci est un brouillon. Les lecteurs ne le voient pas.",
    expiredTitle: "Ce lien d’aperçu a expiré",
    invalidTitle: "Ce lien d’aperçu n’est pas valide",
    renew: "Retournez à l’article dans WordPress et cliquez de nouveau sur Aperçu.",
    setup:
      "Les aperçus nécessitent l’extension Blogzone dans WordPress, avec le même secret que le BLOG_SECRET du blog.",
    losses: losses(count),
  },

  form: {
    refusedTitle: "Le formulaire n’a pas été envoyé",
    otherOrigin: "Il provient d’un autre site. Ouvrez l’article sur ce site et envoyez-le depuis cette page.",
    tooLarge: "Il est trop volumineux. Revenez en arrière, raccourcissez-le et renvoyez-le.",
    malformed: "Il n’indique aucun article. Ouvrez l’article et envoyez-le depuis sa page.",
  },

  notFound: {
    title: "Page introuvable",
    message: "Il n’y a rien à cette adresse. La page a peut-être été supprimée, ou le lien est erroné.",
  },

  gone: {
    title: "Cette page a été supprimée",
    message: "Elle a été retirée définitivement et n’a pas de nouvelle adresse.",
  },

  unavailable: {
    title: "De retour dans un instant",
    message: "Impossible de charger cette page pour le moment. Réessayez dans une minute.",
  },

  offline: {
    title: "Vous êtes hors ligne",
    message: "Cette page n’est pas enregistrée sur cet appareil. Les articles déjà lus restent accessibles.",
    unsent: "Votre formulaire n’a pas encore été envoyé. Gardez cette page ouverte et réessayez une fois en ligne.",
    retry: "Réessayer",
  },
});
