// Spanish. Model-translated from en.ts.
import type { Strings } from "./en";
import { losses } from "./losses/es";
import type { Numbers } from "./numbers";

export const es = ({ number, count }: Numbers): Strings => ({
  shell: {
    skip: "Saltar al contenido",
    navigation: "Navegación principal",
    footerNavigation: "Pie de página",
    menu: "Menú",
    submenu: (label) => `Más en ${label}`,
    languages: "Idiomas",
    home: "Inicio",
    feed: "Feed RSS",
    signIn: "Acceder",
    dashboard: "Panel",
  },

  blog: "Blog",
  untitled: "Sin título",
  backToBlog: "Volver al blog",
  backToPost: "Volver a la entrada",

  list: {
    kinds: {
      index: "Blog",
      category: "Categoría",
      tag: "Etiqueta",
      author: "Autor",
      search: "Búsqueda",
      date: "Archivo",
      type: "Blog",
      term: "Tema",
    },
    sticky: "Destacado",
    locked: "Esta entrada está protegida con contraseña.",
    all: "Todas las entradas",
    topics: "Temas",
    pages: "Páginas",
    pagination: "Paginación",
    page: (n) => `Página ${n}`,
    newer: "Más recientes",
    older: "Más antiguas",
    emptyTitle: "Aún no hay entradas",
    emptyIndex: "La primera aparecerá aquí en cuanto se publique.",
    emptyArchive: "Todavía no se ha publicado nada aquí.",
  },

  search: {
    label: "Buscar en el blog",
    submit: "Buscar",
    results: (words) => `Resultados para «${words}»`,
    page: "Página",
    previous: "Resultados anteriores",
    next: "Más resultados",
    emptyTitle: "Sin resultados",
    empty: "Revisa la ortografía o prueba con menos palabras o con otras.",
    tooLong: (most) => `Una búsqueda puede tener ${most} caracteres como máximo.`,
  },

  post: {
    breadcrumbs: "Ruta de navegación",
    readingTime: count({ other: "# min de lectura" }),
    contents: "En esta página",
    categories: "Categorías",
    tags: "Etiquetas",
    writtenBy: "Escrito por",
    subPages: "En esta sección",
    adjacent: "Entradas anterior y siguiente",
    previous: "Anterior",
    next: "Siguiente",
    related: "Sigue leyendo",
  },

  comments: {
    title: (n) => (n ? count({ one: "# comentario", other: "# comentarios" })(n) : "Comentarios"),
    anonymous: "Anónimo",
    ping: "Enlazado desde",
    reply: "Responder",
    replyTo: (name) => `Responder a ${name}`,
    inReplyTo: (name) => `En respuesta a ${name}`,
    none: "Aún no hay comentarios. El tuyo puede ser el primero.",
    closed: "Los comentarios están cerrados.",
    needsLogin: "Solo pueden comentar los usuarios registrados que hayan iniciado sesión en WordPress.",
    truncated: "Solo se muestran los comentarios más recientes.",
    unavailable: "Ahora no se pueden mostrar los comentarios. Inténtalo de nuevo en unos minutos.",
    formTitle: "Deja un comentario",
    comment: "Comentario",
    name: "Nombre",
    email: "Correo electrónico",
    website: "Sitio web",
    optional: (label) => `${label} (opcional)`,
    privacy: "Tu correo electrónico nunca se muestra.",
    submit: "Publicar comentario",
    heldTitle: "Gracias",
    held: "Tu comentario está pendiente de moderación. Aparecerá cuando se apruebe.",
    unpublishedTitle: "Tu comentario no está publicado",
    unpublished:
      "Se ha recibido y está pendiente de moderación, o los filtros del sitio lo han apartado. Solo aparecerá si se aprueba.",
    receivedTitle: "Hemos recibido tu comentario",
    received: "No hace falta enviarlo de nuevo. Si no aparece en la entrada, es que aún no se ha aprobado.",
    ownPageNote:
      "Puede que WordPress use una comprobación que solo funciona en su propia página. Puedes copiar tu comentario y enviarlo allí.",
    ownPage: "Abrir la entrada en WordPress",
    errors: {
      refusedWith: (reason) => `WordPress no ha aceptado el comentario y ha respondido: «${reason}»`,
      questions: "Este sitio pide algo más. Rellena el resto del formulario y vuelve a enviarlo.",
      unsure:
        "WordPress no ha confirmado tu comentario, así que puede que haya llegado o no. Si vuelves a enviarlo, no aparecerá dos veces.",
      empty: "Escribe tu comentario.",
      nameAndEmail: "Indica tu nombre y tu correo electrónico.",
      email: "Ese correo electrónico no es válido.",
      tooLong: (most) => `Un comentario puede tener ${number(most)} caracteres como máximo.`,
      tooMany: "Estás comentando demasiado rápido. Espera un minuto y vuelve a enviarlo.",
      closed: "Esta entrada no admite comentarios.",
      locked: "Esta entrada está protegida. Escribe su contraseña en otra pestaña y vuelve a enviar tu comentario.",
      parentGone: "El comentario al que respondes se ha eliminado. Puedes publicar el tuyo como comentario nuevo.",
      filtered:
        "Los filtros del sitio han rechazado tu comentario como spam o por una palabra no permitida, así que no aparecerá.",
      refused: "No se ha aceptado el comentario.",
      unavailable: "No se ha podido enviar el comentario. Vuelve a enviarlo en un minuto.",
    },
  },

  contact: {
    sentTitle: "Enviado",
    refused: "No se ha aceptado el formulario.",
    filesAgain: "Vuelve a elegir tus archivos.",
    tooMany: "Estás enviando demasiado rápido. Espera un minuto y vuelve a enviarlo.",
    unavailable: "No se ha podido enviar el formulario. Vuelve a enviarlo en un minuto.",
    unsure:
      "Puede que el formulario se haya enviado, pero no ha llegado la confirmación. Si vuelves a enviarlo, podría llegar dos veces.",
    sendAgain: "Enviar de nuevo de todos modos",
    filesRefused: (files) => `El sitio no admite archivos tan grandes como «${files}».`,
    fileTooLarge: (file, megabytes) =>
      `«${file}» es demasiado grande: los archivos de este formulario pueden ocupar ${number(megabytes)} MB en total.`,
    ownPage: "Abrir este formulario en WordPress",
    typed: "Lo que escribiste",
    locked:
      "Esta página está protegida. Escribe su contraseña en otra pestaña y recarga esta para enviar el formulario.",
    notPublished: "Este formulario no está en una página publicada, así que no se puede enviar.",
  },

  members: {
    card: "Esta entrada es para miembros.",
    title: "Los miembros pueden leer más",
    prompt: "Inicia sesión o regístrate para leerla completa.",
    link: "Seguir leyendo",
  },

  password: {
    title: "Esta entrada está protegida",
    prompt: "Escribe su contraseña para leerla.",
    label: "Contraseña",
    submit: "Desbloquear",
    wrong: "La contraseña no es correcta.",
    tooMany: "Demasiados intentos. Espera unos minutos.",
    unavailable: "Ahora no se puede comprobar la contraseña. Inténtalo de nuevo en un minuto.",
  },

  preview: {
    title: "Vista previa",
    edit: "Volver al editor",
    notes: {
      publish: "Los lectores no ven los cambios sin guardar.",
      future: "Esta entrada está programada.",
      pending: "Esta entrada está pendiente de revisión.",
      private: "Esta entrada es privada.",
    },
    draftNote: "Esto es un borrador. Los lectores no pueden verlo.",
    expiredTitle: "Este enlace de vista previa ha caducado",
    invalidTitle: "Este enlace de vista previa no es válido",
    renew: "Vuelve a la entrada en WordPress y pulsa de nuevo Vista previa.",
    setup:
      "Las vistas previas necesitan el plugin Blogzone en WordPress, con el mismo secreto que el BLOG_SECRET del blog.",
    losses: losses(count),
  },

  form: {
    refusedTitle: "El formulario no se ha enviado",
    otherOrigin: "Procede de otro sitio. Abre la entrada en este sitio y envíalo desde allí.",
    tooLarge: "Es demasiado grande. Vuelve atrás, acórtalo y envíalo de nuevo.",
    malformed: "No indica ninguna entrada. Abre la entrada y envíalo desde allí.",
  },

  notFound: {
    title: "Página no encontrada",
    message: "No hay nada en esta dirección. Puede que se haya eliminado o que el enlace esté mal escrito.",
  },

  gone: {
    title: "Esta página se ha eliminado",
    message: "Se ha retirado definitivamente y no tiene una dirección nueva.",
  },

  unavailable: {
    title: "Volvemos enseguida",
    message: "Ahora no se puede cargar esta página. Inténtalo de nuevo en un minuto.",
  },

  offline: {
    title: "No tienes conexión",
    message: "Esta página no está guardada en este dispositivo. Las entradas que ya has leído se pueden abrir.",
    unsent:
      "Tu formulario aún no se ha enviado. Deja esta página abierta y vuelve a intentarlo cuando tengas conexión.",
    retry: "Reintentar",
  },
});
