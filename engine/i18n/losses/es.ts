// Spanish. Model-translated from en.ts.
import type { Strings } from "../en";
import type { Numbers } from "../numbers";

export const losses = (count: Numbers["count"]): Strings["preview"]["losses"] => ({
  lostTitle: "El blog omite partes de esta entrada",
  changedTitle: "El blog muestra de otra forma partes de esta entrada",
  levels: { lost: "se pierde", changed: "cambia" },
  amounts: {
    words: count({ one: "# palabra", other: "# palabras" }),
    pictures: count({ one: "# imagen", other: "# imágenes" }),
    embeds: count({ one: "# contenido incrustado", other: "# contenidos incrustados" }),
    forms: count({ one: "# formulario", other: "# formularios" }),
    scripts: count({ one: "# script", other: "# scripts" }),
    links: count({ one: "# enlace", other: "# enlaces" }),
  },
  fix: "Solución:",
  more: count({ other: "Y # más." }),
  causes: {
    "button-words": {
      title: "Texto de botones",
      reason: "Estos botones no hacen nada sin un script, así que el blog los omite con su texto.",
      fix: "Usa el bloque Botones para un enlace, o el bloque Detalles para un texto desplegable.",
    },
    "folded-words": {
      title: "Texto que mostraría un script",
      reason: "Está oculto hasta que se abre un panel o una ventana, y su script no se ejecuta en el blog.",
      fix: "Muévelo a un bloque Detalles o Acordeón.",
    },
    "other-words": {
      title: "Texto omitido",
      reason: "Está dentro de un marcado que el blog no puede mostrar.",
      fix: "Muévelo a un bloque Párrafo.",
    },
    "too-long": {
      title: "El final de una entrada muy larga",
      reason:
        "La entrada supera lo que el blog maqueta, así que su final aparece como texto plano, sin imágenes ni enlaces.",
      fix: "Divide la entrada y sube las imágenes que se pegaron en su texto.",
    },
    "blank-picture": {
      title: "Imágenes en blanco",
      reason: "Un script carga estas imágenes al desplazarse, y no se ejecuta en el blog.",
      fix: "Desactiva la carga diferida en el tema o en el plugin de optimización. El blog ya la hace por sí mismo.",
    },
    "background-picture": {
      title: "Imágenes de fondo",
      reason: "Las coloca una hoja de estilos o un script que el blog no tiene.",
      fix: "Usa un bloque Fondo o Imagen.",
    },
    "other-picture": {
      title: "Imágenes omitidas",
      reason: "Están dentro de un marcado que el blog no puede mostrar, o su dirección no es una dirección web.",
      fix: "Vuelve a insertarlas con un bloque Imagen.",
    },
    "missing-embed": {
      title: "Contenidos incrustados omitidos",
      reason: "Un script construye este reproductor o marco, y no se ejecuta en el blog.",
      fix: "Pega su dirección en un bloque Incrustar, o usa un bloque Vídeo o Audio.",
    },
    shortcode: {
      title: "El shortcode [{subject}]",
      reason: "WordPress no lo ha convertido, así que los lectores ven los corchetes y no lo que representan.",
      fix: "Activa el plugin al que pertenece, o sustitúyelo por bloques.",
    },
    "builder-module": {
      title: "El módulo [{subject}] del maquetador",
      reason: "El maquetador lo genera al mostrar la página de WordPress, y solo envía al blog sus ajustes.",
      fix: "Sustitúyelo por un bloque, como Últimas entradas o el de Contact Form 7.",
    },
    captcha: {
      title: "Formularios con captcha",
      reason:
        "El script del captcha no puede ejecutarse en el blog, así que los lectores ven un enlace al formulario en WordPress.",
      fix: "Pide a un desarrollador que añada los hosts del captcha a «allow» en blogzone.config.ts, o usa Akismet o un campo de cuestionario.",
    },
    form: {
      title: "Formularios",
      reason:
        "Este formulario necesita el script de su plugin o la página de WordPress, así que los lectores ven como mucho un enlace a ella.",
      fix: "Para mostrarlo en la entrada, créalo con Contact Form 7.",
    },
    "provider-form": {
      title: "Formularios de {subject}",
      reason: "El blog no admite formularios de terceros hasta que el sitio permite su dominio.",
      fix: "Pide a un desarrollador que añada https://{subject} a «allow» en blogzone.config.ts, o enlaza al formulario.",
    },
    "provider-script": {
      title: "Scripts de {subject}",
      reason:
        "El blog no ejecuta scripts de terceros hasta que el sitio permite su dominio, así que falta lo que añaden.",
      fix: "Pide a un desarrollador que añada https://{subject} a «allow» en blogzone.config.ts, o enlaza al contenido.",
    },
    script: {
      title: "Scripts en la entrada",
      reason: "El blog comparte dominio con la aplicación, así que no ejecuta scripts de entradas ni de plugins.",
      fix: "Si los lectores lo necesitan, pide a un desarrollador que lo integre en el sitio. Si no, quítalo.",
    },
    "missing-link": {
      title: "Enlaces omitidos",
      reason: "Su dirección es de un tipo que el blog no enlaza, o están dentro de algo que omite.",
      fix: "Usa un enlace normal a una dirección que empiece por https://, mailto: o tel:.",
    },
    "broken-anchor": {
      title: "Enlaces internos que no llevan a ningún sitio",
      reason: "Su destino se omite, o tiene otro nombre en el blog.",
      fix: "Da al destino un anclaje HTML en minúsculas, como pasos, y enlaza a #pasos.",
    },
    "only-fields": {
      title: "Una entrada escrita solo en campos",
      reason: "No tiene texto propio. El blog solo muestra los campos donde los usan los componentes del sitio.",
      fix: "Si faltan abajo, pide ese componente a un desarrollador o escribe el texto en el editor.",
    },
    "hidden-words": {
      title: "Texto oculto",
      reason: "También está oculto en WordPress, y nada lo muestra en el blog.",
      fix: "Si los lectores deben verlo, muévelo a un bloque Párrafo.",
    },
    "icon-labels": {
      title: "Nombres de iconos y controles",
      reason: "No se ven, y nombran algo que el blog sustituye u omite, como las flechas de un carrusel.",
      fix: "Nada, salvo que alguno diga algo que no está en el texto.",
    },
    "code-toolbar": {
      title: "Números de línea y barras de herramientas del código",
      reason: "El blog muestra el código sin lo que un plugin de resaltado pone a su alrededor.",
      fix: "Nada, salvo que el texto cite una línea por su número.",
    },
    formula: {
      title: "Fórmulas mostradas como TeX",
      reason: "El blog no las ha compuesto, así que los lectores ven su código fuente.",
      fix: "Usa el bloque Matemáticas de WordPress.",
    },
    drawing: {
      title: "Iconos y dibujos",
      reason: "Toman su forma del tema, o pertenecen a un control que el blog sustituye.",
      fix: "Si alguno tiene significado, insértalo con un bloque Imagen.",
    },
    "frame-as-link": {
      title: "Marcos de {subject}",
      reason: "El blog solo muestra marcos de los dominios que el sitio permite, así que los lectores ven un enlace.",
      fix: "Pide a un desarrollador que añada https://{subject} a «allow» en blogzone.config.ts.",
    },
    "embed-as-link": {
      title: "Contenidos incrustados mostrados como cita o enlace",
      reason: "La tarjeta o el visor completos necesitan el script de su proveedor o un complemento del navegador.",
      fix: "Nada, si basta con la cita o el enlace. Si no, añade una captura de pantalla.",
    },
    "hidden-frame": {
      title: "Marcos ocultos",
      reason: "Los lectores nunca los ven, y la mayoría cuenta visitas, así que el blog los omite.",
      fix: "Nada, salvo que dependas de lo que cuentan.",
    },
    "wordpress-block": {
      title: "Controles de búsqueda, acceso, comentarios y paginación",
      reason: "Solo funcionan en las páginas de WordPress. El blog tiene su propia búsqueda, comentarios y listas.",
      fix: "Quita el bloque y cualquier frase que lo mencione.",
    },
    "structured-data": {
      title: "Datos estructurados en la entrada",
      reason: "No son JSON válido, así que el blog no puede darlos a los buscadores.",
      fix: "Corrígelos o introdúcelos en el plugin de SEO.",
    },
    "wordpress-link": {
      title: "Enlaces que aún llevan a WordPress",
      reason:
        "El blog no tiene página para su dirección, así que se romperán cuando se cierren las páginas de WordPress.",
      fix: "Enlaza a una entrada, página, categoría o etiqueta publicadas, o a la nueva dirección de la página.",
    },
    "relative-link": {
      title: "Enlaces que ahora llevan a la aplicación",
      reason: "No indican un dominio ni una página del blog, así que llevan a esa ruta del sitio principal.",
      fix: "Comprueba que el sitio principal tiene la página. Si no, enlaza a su dirección completa.",
    },
  },
});
