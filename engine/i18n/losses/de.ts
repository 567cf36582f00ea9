// German. Model-translated from en.ts.
import type { Strings } from "../en";
import type { Numbers } from "../numbers";

export const losses = (count: Numbers["count"]): Strings["preview"]["losses"] => ({
  lostTitle: "Der Blog lässt Teile dieses Beitrags weg",
  changedTitle: "Der Blog zeigt Teile dieses Beitrags anders",
  levels: { lost: "verloren", changed: "geändert" },
  amounts: {
    words: count({ one: "# Wort", other: "# Wörter" }),
    pictures: count({ one: "# Bild", other: "# Bilder" }),
    embeds: count({ one: "# Einbettung", other: "# Einbettungen" }),
    forms: count({ one: "# Formular", other: "# Formulare" }),
    scripts: count({ one: "# Skript", other: "# Skripte" }),
    links: count({ one: "# Link", other: "# Links" }),
  },
  fix: "Lösung:",
  more: count({ other: "Und # weitere." }),
  causes: {
    "button-words": {
      title: "Text auf Buttons",
      reason: "Diese Buttons tun ohne Skript nichts, daher lässt der Blog sie samt Text weg.",
      fix: "Verwenden Sie den Buttons-Block für einen Link oder den Details-Block für ausklappbaren Text.",
    },
    "folded-words": {
      title: "Text, den ein Skript einblenden würde",
      reason: "Er ist verborgen, bis ein Bereich oder Pop-up geöffnet wird, dessen Skript im Blog nicht läuft.",
      fix: "Verschieben Sie ihn in einen Details- oder Akkordeon-Block.",
    },
    "other-words": {
      title: "Weggelassener Text",
      reason: "Er steht in Markup, das der Blog nicht darstellen kann.",
      fix: "Verschieben Sie ihn in einen Absatz-Block.",
    },
    "too-long": {
      title: "Das Ende eines sehr langen Beitrags",
      reason:
        "Der Beitrag ist größer, als der Blog gestaltet. Sein Ende erscheint als reiner Text ohne Bilder und Links.",
      fix: "Teilen Sie den Beitrag und laden Sie Bilder hoch, die in den Text eingefügt wurden.",
    },
    "blank-picture": {
      title: "Leere Bilder",
      reason: "Ein Skript lädt diese Bilder beim Scrollen nach, und es läuft im Blog nicht.",
      fix: "Schalten Sie Lazy Loading im Theme oder Optimierungs-Plugin aus. Der Blog lädt Bilder selbst verzögert.",
    },
    "background-picture": {
      title: "Hintergrundbilder",
      reason: "Ein Stylesheet oder Skript, das der Blog nicht hat, platziert diese Bilder.",
      fix: "Verwenden Sie einen Cover- oder Bild-Block.",
    },
    "other-picture": {
      title: "Weggelassene Bilder",
      reason: "Sie stehen in Markup, das der Blog nicht darstellen kann, oder ihre Adresse ist keine Webadresse.",
      fix: "Fügen Sie sie mit einem Bild-Block neu ein.",
    },
    "missing-embed": {
      title: "Weggelassene Einbettungen",
      reason: "Ein Skript baut diesen Player oder Frame auf, und es läuft im Blog nicht.",
      fix: "Fügen Sie die Adresse in einen Einbetten-Block ein oder verwenden Sie einen Video- oder Audio-Block.",
    },
    shortcode: {
      title: "Der Shortcode [{subject}]",
      reason: "WordPress hat ihn nicht umgewandelt. Zu sehen sind die Klammern und nicht, wofür sie stehen.",
      fix: "Aktivieren Sie das zugehörige Plugin oder ersetzen Sie ihn durch Blöcke.",
    },
    "builder-module": {
      title: "Das Builder-Modul [{subject}]",
      reason: "Der Page-Builder erzeugt es erst auf der WordPress-Seite und schickt dem Blog nur seine Einstellungen.",
      fix: "Ersetzen Sie es durch einen Block, etwa Neueste Beiträge oder den von Contact Form 7.",
    },
    captcha: {
      title: "Formulare mit Captcha",
      reason:
        "Das Skript des Captchas darf im Blog nicht laufen, daher erhalten Leser einen Link zum Formular in WordPress.",
      fix: "Lassen Sie die Hosts des Captchas in blogzone.config.ts unter „allow“ eintragen, oder nutzen Sie Akismet oder ein Quizfeld.",
    },
    form: {
      title: "Formulare",
      reason:
        "Dieses Formular braucht das Skript seines Plugins oder die WordPress-Seite, daher erhalten Leser höchstens einen Link dorthin.",
      fix: "Erstellen Sie es mit Contact Form 7, damit es im Beitrag erscheint.",
    },
    "provider-form": {
      title: "Formulare von {subject}",
      reason: "Der Blog lässt fremde Formulare erst zu, wenn die Website ihren Host erlaubt.",
      fix: "Lassen Sie https://{subject} unter „allow“ in blogzone.config.ts eintragen oder verlinken Sie das Formular.",
    },
    "provider-script": {
      title: "Skripte von {subject}",
      reason:
        "Der Blog führt fremde Skripte erst aus, wenn die Website ihren Host erlaubt. Was sie hinzufügen, fehlt daher.",
      fix: "Lassen Sie https://{subject} unter „allow“ in blogzone.config.ts eintragen oder verlinken Sie den Inhalt.",
    },
    script: {
      title: "Skripte im Beitrag",
      reason: "Der Blog teilt seine Domain mit der App und führt daher kein Skript aus einem Beitrag oder Plugin aus.",
      fix: "Wird die Funktion gebraucht, lassen Sie sie in die Website einbauen. Andernfalls entfernen Sie das Skript.",
    },
    "missing-link": {
      title: "Weggelassene Links",
      reason: "Ihre Adresse ist von einer Art, die der Blog nicht verlinkt, oder sie stehen in etwas, das er weglässt.",
      fix: "Verwenden Sie einen normalen Link zu einer Adresse mit https://, mailto: oder tel:.",
    },
    "broken-anchor": {
      title: "Sprunglinks, die ins Leere führen",
      reason: "Ihr Ziel wird weggelassen oder heißt im Blog anders.",
      fix: "Geben Sie dem Ziel einen HTML-Anker in Kleinbuchstaben, etwa schritte, und verlinken Sie #schritte.",
    },
    "only-fields": {
      title: "Ein Eintrag, der nur aus Feldern besteht",
      reason:
        "Er hat keinen eigenen Text. Der Blog zeigt Felder nur dort, wo die Komponenten der Website sie verwenden.",
      fix: "Fehlen sie unten, bitten Sie das Entwicklungsteam um eine solche Komponente, oder schreiben Sie den Text im Editor.",
    },
    "hidden-words": {
      title: "Verborgener Text",
      reason: "Er ist auch in WordPress verborgen, und nichts blendet ihn im Blog ein.",
      fix: "Soll er sichtbar sein, verschieben Sie ihn in einen Absatz-Block.",
    },
    "icon-labels": {
      title: "Namen von Symbolen und Bedienelementen",
      reason:
        "Sie sind unsichtbar und benennen etwas, das der Blog ersetzt oder weglässt, etwa die Pfeile eines Sliders.",
      fix: "Nichts, außer einer sagt etwas, das nicht im Text steht.",
    },
    "code-toolbar": {
      title: "Zeilennummern und Werkzeugleisten von Code",
      reason: "Der Blog zeigt den Code ohne das, was ein Highlighting-Plugin um ihn herum setzt.",
      fix: "Nichts, außer der Text verweist auf eine Zeilennummer.",
    },
    formula: {
      title: "Formeln, die als TeX erscheinen",
      reason: "Der Blog hat sie nicht gesetzt, daher ist ihr Quelltext zu sehen.",
      fix: "Verwenden Sie den Mathe-Block von WordPress.",
    },
    drawing: {
      title: "Symbole und Zeichnungen",
      reason: "Ihre Formen stammen aus dem Theme, oder sie gehören zu einem Bedienelement, das der Blog ersetzt.",
      fix: "Trägt eines eine Bedeutung, fügen Sie es mit einem Bild-Block ein.",
    },
    "frame-as-link": {
      title: "Frames von {subject}",
      reason: "Der Blog zeigt nur Frames von Hosts, die die Website erlaubt. Stattdessen erscheint ein Link.",
      fix: "Lassen Sie https://{subject} unter „allow“ in blogzone.config.ts eintragen.",
    },
    "embed-as-link": {
      title: "Einbettungen, die als Zitat oder Link erscheinen",
      reason: "Die volle Karte oder Ansicht braucht das Skript ihres Anbieters oder ein Browser-Plugin.",
      fix: "Nichts, wenn Zitat oder Link genügen. Andernfalls fügen Sie einen Screenshot hinzu.",
    },
    "hidden-frame": {
      title: "Verborgene Frames",
      reason: "Niemand sieht sie, und die meisten zählen Besuche, daher lässt der Blog sie weg.",
      fix: "Nichts, außer Sie brauchen ihre Zählung.",
    },
    "wordpress-block": {
      title: "Elemente für Suche, Anmeldung, Kommentare und Blättern",
      reason: "Sie funktionieren nur auf WordPress-Seiten. Der Blog hat seine eigene Suche, Kommentare und Listen.",
      fix: "Entfernen Sie den Block und jeden Satz, der auf ihn verweist.",
    },
    "structured-data": {
      title: "Strukturierte Daten im Beitrag",
      reason: "Sie sind kein gültiges JSON, daher kann der Blog sie nicht an Suchmaschinen weitergeben.",
      fix: "Korrigieren Sie sie oder tragen Sie sie im SEO-Plugin ein.",
    },
    "wordpress-link": {
      title: "Links, die noch zu WordPress führen",
      reason: "Der Blog hat keine Seite für ihre Adresse. Sie brechen, sobald die WordPress-Seiten geschlossen werden.",
      fix: "Verlinken Sie einen veröffentlichten Beitrag, eine Seite, eine Kategorie, ein Schlagwort oder die neue Adresse der Seite.",
    },
    "relative-link": {
      title: "Links, die jetzt zur App führen",
      reason:
        "Sie nennen weder eine Domain noch eine Seite des Blogs und führen daher zu diesem Pfad der Hauptwebsite.",
      fix: "Prüfen Sie, ob die Hauptwebsite die Seite hat. Wenn nicht, verlinken Sie die vollständige Adresse.",
    },
  },
});
