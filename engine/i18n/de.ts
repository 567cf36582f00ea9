// German. Model-translated from en.ts.
import type { Strings } from "./en";
import { losses } from "./losses/de";
import type { Numbers } from "./numbers";

export const de = ({ number, count }: Numbers): Strings => ({
  shell: {
    skip: "Zum Inhalt springen",
    navigation: "Hauptnavigation",
    footerNavigation: "Fußzeile",
    menu: "Menü",
    submenu: (label) => `Mehr unter ${label}`,
    languages: "Sprachen",
    home: "Startseite",
    feed: "RSS-Feed",
    signIn: "Anmelden",
    dashboard: "Dashboard",
  },

  blog: "Blog",
  untitled: "Ohne Titel",
  backToBlog: "Zurück zum Blog",
  backToPost: "Zurück zum Beitrag",

  list: {
    kinds: {
      index: "Blog",
      category: "Kategorie",
      tag: "Schlagwort",
      author: "Autor",
      search: "Suche",
      date: "Archiv",
      type: "Blog",
      term: "Thema",
    },
    sticky: "Empfohlen",
    locked: "Dieser Beitrag ist durch ein Passwort geschützt.",
    all: "Alle Beiträge",
    topics: "Themen",
    pages: "Seiten",
    pagination: "Seitennavigation",
    page: (n) => `Seite ${n}`,
    newer: "Neuere Beiträge",
    older: "Ältere Beiträge",
    emptyTitle: "Noch keine Beiträge",
    emptyIndex: "Der erste erscheint hier, sobald er veröffentlicht ist.",
    emptyArchive: "Hier wurde noch nichts veröffentlicht.",
  },

  search: {
    label: "Im Blog suchen",
    submit: "Suchen",
    results: (words) => `Ergebnisse für „${words}“`,
    page: "Seite",
    previous: "Vorherige Ergebnisse",
    next: "Weitere Ergebnisse",
    emptyTitle: "Nichts gefunden",
    empty: "Prüfen Sie die Schreibweise oder versuchen Sie es mit weniger oder anderen Wörtern.",
    tooLong: (most) => `Eine Suche darf höchstens ${most} Zeichen lang sein.`,
  },

  post: {
    breadcrumbs: "Navigationspfad",
    readingTime: count({ other: "# Min. Lesezeit" }),
    contents: "Auf dieser Seite",
    categories: "Kategorien",
    tags: "Schlagwörter",
    writtenBy: "Geschrieben von",
    subPages: "In diesem Bereich",
    adjacent: "Vorheriger und nächster Beitrag",
    previous: "Zurück",
    next: "Weiter",
    related: "Weiterlesen",
  },

  comments: {
    title: (n) => (n ? count({ one: "# Kommentar", other: "# Kommentare" })(n) : "Kommentare"),
    anonymous: "Anonym",
    ping: "Verlinkt von",
    reply: "Antworten",
    replyTo: (name) => `Auf ${name} antworten`,
    inReplyTo: (name) => `Antwort an ${name}`,
    none: "Noch keine Kommentare. Ihrer kann der erste sein.",
    closed: "Die Kommentare sind geschlossen.",
    needsLogin: "Nur registrierte und bei WordPress angemeldete Personen können kommentieren.",
    truncated: "Es werden nur die neuesten Kommentare angezeigt.",
    unavailable: "Die Kommentare können gerade nicht angezeigt werden. Versuchen Sie es in ein paar Minuten erneut.",
    formTitle: "Kommentar schreiben",
    comment: "Kommentar",
    name: "Name",
    email: "E-Mail",
    website: "Website",
    optional: (label) => `${label} (optional)`,
    privacy: "Ihre E-Mail-Adresse wird nie angezeigt.",
    submit: "Kommentar senden",
    heldTitle: "Vielen Dank",
    held: "Ihr Kommentar wartet auf Freigabe. Er erscheint, sobald er freigegeben ist.",
    unpublishedTitle: "Ihr Kommentar ist nicht veröffentlicht",
    unpublished:
      "Er ist angekommen und wartet entweder auf Freigabe oder wurde von den Filtern der Website aussortiert. Er erscheint nur, wenn er freigegeben wird.",
    receivedTitle: "Ihr Kommentar ist angekommen",
    received:
      "Sie müssen ihn nicht noch einmal senden. Steht er nicht unter dem Beitrag, wurde er bisher nicht freigegeben.",
    ownPageNote:
      "WordPress nutzt vielleicht eine Prüfung, die nur auf seiner eigenen Seite funktioniert. Sie können Ihren Kommentar kopieren und dort senden.",
    ownPage: "Beitrag in WordPress öffnen",
    errors: {
      refusedWith: (reason) => `WordPress hat den Kommentar nicht angenommen und meldet: „${reason}“`,
      questions:
        "Diese Website braucht noch weitere Angaben. Bitte füllen Sie den Rest des Formulars aus und senden Sie es erneut.",
      unsure:
        "WordPress hat Ihren Kommentar nicht bestätigt. Vielleicht ist er angekommen. Wenn Sie ihn erneut senden, erscheint er nicht doppelt.",
      empty: "Bitte geben Sie Ihren Kommentar ein.",
      nameAndEmail: "Bitte geben Sie Ihren Namen und Ihre E-Mail-Adresse an.",
      email: "Diese E-Mail-Adresse ist ungültig.",
      tooLong: (most) => `Ein Kommentar darf höchstens ${number(most)} Zeichen lang sein.`,
      tooMany: "Sie kommentieren zu schnell. Bitte warten Sie eine Minute und senden Sie dann erneut.",
      closed: "Dieser Beitrag kann nicht kommentiert werden.",
      locked:
        "Dieser Beitrag ist geschützt. Geben Sie sein Passwort in einem anderen Tab ein und senden Sie dann erneut.",
      parentGone: "Der Kommentar, auf den Sie antworten, wurde entfernt. Sie können Ihren als neuen Kommentar senden.",
      filtered:
        "Die Filter der Website haben Ihren Kommentar als Spam oder wegen eines unerlaubten Wortes abgelehnt. Er wird nicht erscheinen.",
      refused: "Der Kommentar wurde nicht angenommen.",
      unavailable: "Der Kommentar konnte gerade nicht gesendet werden. Bitte senden Sie ihn in einer Minute erneut.",
    },
  },

  contact: {
    sentTitle: "Gesendet",
    refused: "Das Formular wurde nicht angenommen.",
    filesAgain: "Bitte wählen Sie Ihre Dateien erneut aus.",
    tooMany: "Sie senden zu schnell. Bitte warten Sie eine Minute und senden Sie dann erneut.",
    unavailable: "Das Formular konnte gerade nicht gesendet werden. Bitte senden Sie es in einer Minute erneut.",
    unsure:
      "Das Formular wurde vielleicht gesendet, aber es kam keine Bestätigung. Wenn Sie es erneut senden, kommt es möglicherweise doppelt an.",
    sendAgain: "Trotzdem erneut senden",
    filesRefused: (files) => `Die Website nimmt keine so großen Dateien wie „${files}“ an.`,
    fileTooLarge: (file, megabytes) =>
      `„${file}“ ist zu groß: Die Dateien dieses Formulars dürfen zusammen ${number(megabytes)} MB groß sein.`,
    ownPage: "Dieses Formular in WordPress öffnen",
    typed: "Ihre Eingaben",
    locked:
      "Diese Seite ist geschützt. Geben Sie ihr Passwort in einem anderen Tab ein und laden Sie dann diesen neu, um das Formular zu senden.",
    notPublished: "Dieses Formular steht auf keiner veröffentlichten Seite und kann daher nicht gesendet werden.",
  },

  members: {
    card: "Dieser Beitrag ist für Mitglieder.",
    title: "Mitglieder lesen weiter",
    prompt: "Melden Sie sich an oder werden Sie Mitglied, um ihn ganz zu lesen.",
    link: "Weiterlesen",
  },

  password: {
    title: "Dieser Beitrag ist geschützt",
    prompt: "Geben Sie das Passwort ein, um ihn zu lesen.",
    label: "Passwort",
    submit: "Entsperren",
    wrong: "Das Passwort stimmt nicht.",
    tooMany: "Zu viele Versuche. Bitte warten Sie ein paar Minuten.",
    unavailable: "Das Passwort kann gerade nicht geprüft werden. Bitte versuchen Sie es in einer Minute erneut.",
  },

  preview: {
    title: "Vorschau",
    edit: "Zurück zum Editor",
    notes: {
      publish: "Ungespeicherte Änderungen sind nicht öffentlich sichtbar.",
      future: "Dieser Beitrag ist geplant.",
      pending: "Dieser Beitrag wartet auf Prüfung.",
      private: "Dieser Beitrag ist privat.",
    },
    draftNote: "Dies ist ein Entwurf. Er ist nicht öffentlich sichtbar.",
    expiredTitle: "Dieser Vorschaulink ist abgelaufen",
    invalidTitle: "Dieser Vorschaulink ist ungültig",
    renew: "Öffnen Sie den Beitrag in WordPress und klicken Sie erneut auf Vorschau.",
    setup: "Für Vorschauen braucht WordPress das Blogzone-Plugin, mit demselben Geheimnis wie BLOG_SECRET im Blog.",
    losses: losses(count),
  },

  form: {
    refusedTitle: "Das Formular wurde nicht gesendet",
    otherOrigin:
      "Es kam von einer anderen Website. Öffnen Sie den Beitrag auf dieser Website und senden Sie es von dort.",
    tooLarge: "Es ist zu groß. Gehen Sie zurück, kürzen Sie es und senden Sie es erneut.",
    malformed: "Es nennt keinen Beitrag. Öffnen Sie den Beitrag und senden Sie es von dort.",
  },

  notFound: {
    title: "Seite nicht gefunden",
    message: "Unter dieser Adresse gibt es nichts. Vielleicht wurde die Seite entfernt oder der Link ist falsch.",
  },

  gone: {
    title: "Diese Seite wurde entfernt",
    message: "Sie wurde dauerhaft gelöscht und hat keine neue Adresse.",
  },

  unavailable: {
    title: "Gleich wieder da",
    message: "Diese Seite kann gerade nicht geladen werden. Bitte versuchen Sie es in einer Minute erneut.",
  },

  offline: {
    title: "Sie sind offline",
    message: "Diese Seite ist auf diesem Gerät nicht gespeichert. Bereits gelesene Beiträge lassen sich weiter öffnen.",
    unsent:
      "Ihr Formular wurde noch nicht gesendet. Lassen Sie diese Seite offen und versuchen Sie es erneut, sobald Sie online sind.",
    retry: "Erneut versuchen",
  },
});
