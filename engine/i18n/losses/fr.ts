// French. Model-translated from en.ts.
import type { Strings } from "../en";
import type { Numbers } from "../numbers";

export const losses = (count: Numbers["count"]): Strings["preview"]["losses"] => ({
  lostTitle: "Le blog omet des parties de cet article",
  changedTitle: "Le blog affiche autrement des parties de cet article",
  levels: { lost: "perdu", changed: "modifié" },
  amounts: {
    words: count({ one: "# mot", other: "# mots" }),
    pictures: count({ one: "# image", other: "# images" }),
    embeds: count({ one: "# contenu intégré", other: "# contenus intégrés" }),
    forms: count({ one: "# formulaire", other: "# formulaires" }),
    scripts: count({ one: "# script", other: "# scripts" }),
    links: count({ one: "# lien", other: "# liens" }),
  },
  fix: "Solution\u00a0:",
  more: count({ other: "Et # de plus." }),
  causes: {
    "button-words": {
      title: "Texte des boutons",
      reason: "Ces boutons ne font rien sans script\u00a0; le blog les omet donc avec leur texte.",
      fix: "Utilisez le bloc Boutons pour un lien, ou le bloc Détails pour un texte à déplier.",
    },
    "folded-words": {
      title: "Texte qu’un script ferait apparaître",
      reason:
        "Il reste masqué jusqu’à l’ouverture d’un panneau ou d’une fenêtre, dont le script ne s’exécute pas sur le blog.",
      fix: "Déplacez-le dans un bloc Détails ou Accordéon.",
    },
    "other-words": {
      title: "Texte omis",
      reason: "Il se trouve dans un balisage que le blog ne peut pas afficher.",
      fix: "Déplacez-le dans un bloc Paragraphe.",
    },
    "too-long": {
      title: "La fin d’un très long article",
      reason:
        "L’article dépasse ce que le blog met en page\u00a0: sa fin s’affiche en texte brut, sans images ni liens.",
      fix: "Scindez l’article, et téléversez les images collées dans son texte.",
    },
    "blank-picture": {
      title: "Images vides",
      reason: "Un script charge ces images au défilement, et il ne s’exécute pas sur le blog.",
      fix: "Désactivez le chargement différé dans le thème ou l’extension d’optimisation. Le blog s’en charge lui-même.",
    },
    "background-picture": {
      title: "Images d’arrière-plan",
      reason: "Elles sont placées par une feuille de style ou un script que le blog n’a pas.",
      fix: "Utilisez un bloc Bannière ou Image.",
    },
    "other-picture": {
      title: "Images omises",
      reason:
        "Elles se trouvent dans un balisage que le blog ne peut pas afficher, ou leur adresse n’est pas une adresse web.",
      fix: "Insérez-les de nouveau avec un bloc Image.",
    },
    "missing-embed": {
      title: "Contenus intégrés omis",
      reason: "Ce lecteur ou ce cadre est construit par un script qui ne s’exécute pas sur le blog.",
      fix: "Collez son adresse dans un bloc Contenu embarqué, ou utilisez un bloc Vidéo ou Audio.",
    },
    shortcode: {
      title: "Le code court [{subject}]",
      reason: "WordPress ne l’a pas interprété\u00a0: les lecteurs voient les crochets, et non ce qu’ils représentent.",
      fix: "Activez l’extension dont il dépend, ou remplacez-le par des blocs.",
    },
    "builder-module": {
      title: "Le module [{subject}] du constructeur",
      reason: "Le constructeur de pages le produit à l’affichage dans WordPress, et n’envoie au blog que ses réglages.",
      fix: "Remplacez-le par un bloc, comme Derniers articles ou celui de Contact Form 7.",
    },
    captcha: {
      title: "Formulaires avec captcha",
      reason:
        "Le script du captcha n’est pas autorisé sur le blog. Les lecteurs ont donc un lien vers le formulaire sur WordPress.",
      fix: "Demandez à un développeur d’ajouter les hôtes du captcha à «\u00a0allow\u00a0» dans blogzone.config.ts, ou utilisez Akismet ou un champ quiz.",
    },
    form: {
      title: "Formulaires",
      reason:
        "Ce formulaire a besoin du script de son extension ou de la page de WordPress. Les lecteurs ont donc tout au plus un lien vers celle-ci.",
      fix: "Pour l’afficher dans l’article, créez-le avec Contact Form 7.",
    },
    "provider-form": {
      title: "Formulaires de {subject}",
      reason: "Le blog n’accepte le formulaire d’un tiers que si le site autorise son hôte.",
      fix: "Demandez à un développeur d’ajouter https://{subject} à «\u00a0allow\u00a0» dans blogzone.config.ts, ou faites un lien vers le formulaire.",
    },
    "provider-script": {
      title: "Scripts de {subject}",
      reason:
        "Le blog n’exécute le script d’un tiers que si le site autorise son hôte\u00a0; ce qu’il ajoute manque donc.",
      fix: "Demandez à un développeur d’ajouter https://{subject} à «\u00a0allow\u00a0» dans blogzone.config.ts, ou faites un lien vers le contenu.",
    },
    script: {
      title: "Scripts dans l’article",
      reason:
        "Le blog partage son domaine avec l’application, et n’exécute donc aucun script venu d’un article ou d’une extension.",
      fix: "Si les lecteurs en ont besoin, demandez à un développeur de l’intégrer au site. Sinon, retirez-le.",
    },
    "missing-link": {
      title: "Liens omis",
      reason: "Leur adresse est d’un type que le blog ne lie pas, ou ils se trouvent dans un élément omis.",
      fix: "Utilisez un lien ordinaire vers une adresse en https://, mailto: ou tel:.",
    },
    "broken-anchor": {
      title: "Liens internes qui ne mènent nulle part",
      reason: "Leur cible est omise, ou porte un autre nom sur le blog.",
      fix: "Donnez à la cible une ancre HTML en minuscules, comme etapes, et faites un lien vers #etapes.",
    },
    "only-fields": {
      title: "Un contenu écrit uniquement dans des champs",
      reason:
        "Il n’a pas de texte propre. Le blog n’affiche les champs que là où les composants du site les utilisent.",
      fix: "S’ils manquent ci-dessous, demandez un tel composant à un développeur, ou écrivez le texte dans l’éditeur.",
    },
    "hidden-words": {
      title: "Texte masqué",
      reason: "Il est aussi masqué dans WordPress, et rien ne le fait apparaître sur le blog.",
      fix: "Si les lecteurs doivent le voir, déplacez-le dans un bloc Paragraphe.",
    },
    "icon-labels": {
      title: "Noms d’icônes et de commandes",
      reason: "Invisibles, ils nomment un élément que le blog remplace ou omet, comme les flèches d’un diaporama.",
      fix: "Rien, sauf si l’un d’eux dit ce que le texte ne dit pas.",
    },
    "code-toolbar": {
      title: "Numéros de ligne et barres d’outils du code",
      reason: "Le blog affiche le code sans ce qu’une extension de coloration met autour.",
      fix: "Rien, sauf si le texte renvoie à une ligne par son numéro.",
    },
    formula: {
      title: "Formules affichées en TeX",
      reason: "Le blog ne les a pas composées\u00a0; les lecteurs voient leur source.",
      fix: "Utilisez le bloc Math de WordPress.",
    },
    drawing: {
      title: "Icônes et dessins",
      reason: "Ils tirent leur forme du thème, ou appartiennent à une commande que le blog remplace.",
      fix: "Si l’un d’eux a un sens, insérez-le avec un bloc Image.",
    },
    "frame-as-link": {
      title: "Cadres de {subject}",
      reason:
        "Le blog n’affiche que les cadres des hôtes autorisés par le site\u00a0; les lecteurs voient donc un lien.",
      fix: "Demandez à un développeur d’ajouter https://{subject} à «\u00a0allow\u00a0» dans blogzone.config.ts.",
    },
    "embed-as-link": {
      title: "Contenus intégrés affichés en citation ou en lien",
      reason: "La carte ou la visionneuse complète a besoin du script de son fournisseur ou d’un module du navigateur.",
      fix: "Rien, si la citation ou le lien suffit. Sinon, ajoutez une capture d’écran.",
    },
    "hidden-frame": {
      title: "Cadres masqués",
      reason: "Les lecteurs ne les voient jamais, et la plupart comptent les visites\u00a0; le blog les omet donc.",
      fix: "Rien, sauf si vous avez besoin de leurs mesures.",
    },
    "wordpress-block": {
      title: "Commandes de recherche, de connexion, de commentaire et de pagination",
      reason:
        "Elles ne fonctionnent que sur les pages de WordPress. Le blog a sa propre recherche, ses commentaires et ses listes.",
      fix: "Retirez le bloc, et toute phrase qui y renvoie.",
    },
    "structured-data": {
      title: "Données structurées dans l’article",
      reason: "Ce n’est pas du JSON valide. Le blog ne peut donc pas les fournir aux moteurs.",
      fix: "Corrigez-les ou saisissez-les dans l’extension SEO.",
    },
    "wordpress-link": {
      title: "Liens qui mènent encore à WordPress",
      reason: "Le blog n’a pas de page à leur adresse\u00a0; ils casseront à la fermeture des pages de WordPress.",
      fix: "Faites un lien vers un article, une page, une catégorie ou une étiquette publiés, ou vers la nouvelle adresse de la page.",
    },
    "relative-link": {
      title: "Liens qui mènent désormais à l’application",
      reason: "Ils ne nomment ni domaine ni page du blog, et mènent donc à ce chemin sur le site principal.",
      fix: "Vérifiez que la page existe sur le site principal. Sinon, utilisez son adresse complète.",
    },
  },
});
