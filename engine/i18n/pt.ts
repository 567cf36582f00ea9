// Portuguese, as written in Brazil. Model-translated from en.ts.
import type { Strings } from "./en";
import { losses } from "./losses/pt";
import type { Numbers } from "./numbers";

export const pt = ({ number, count }: Numbers): Strings => ({
  shell: {
    skip: "Ir para o conteúdo",
    navigation: "Navegação principal",
    footerNavigation: "Rodapé",
    menu: "Menu",
    submenu: (label) => `Mais em ${label}`,
    languages: "Idiomas",
    home: "Início",
    feed: "Feed RSS",
    signIn: "Entrar",
    dashboard: "Painel",
  },

  blog: "Blog",
  untitled: "Sem título",
  backToBlog: "Voltar ao blog",
  backToPost: "Voltar ao artigo",

  list: {
    kinds: {
      index: "Blog",
      category: "Categoria",
      tag: "Tag",
      author: "Autor",
      search: "Pesquisa",
      date: "Arquivo",
      type: "Blog",
      term: "Tema",
    },
    sticky: "Destaque",
    locked: "Este artigo é protegido por senha.",
    all: "Todos os artigos",
    topics: "Temas",
    pages: "Páginas",
    pagination: "Paginação",
    page: (n) => `Página ${n}`,
    newer: "Mais recentes",
    older: "Mais antigos",
    emptyTitle: "Ainda não há artigos",
    emptyIndex: "O primeiro aparecerá aqui assim que for publicado.",
    emptyArchive: "Ainda não foi publicado nada aqui.",
  },

  search: {
    label: "Pesquisar no blog",
    submit: "Pesquisar",
    results: (words) => `Resultados para “${words}”`,
    page: "Página",
    previous: "Resultados anteriores",
    next: "Mais resultados",
    emptyTitle: "Nada encontrado",
    empty: "Verifique a ortografia ou tente menos palavras ou outras.",
    tooLong: (most) => `Uma pesquisa pode ter no máximo ${most} caracteres.`,
  },

  post: {
    breadcrumbs: "Trilha de navegação",
    readingTime: count({ other: "# min de leitura" }),
    contents: "Nesta página",
    categories: "Categorias",
    tags: "Tags",
    writtenBy: "Escrito por",
    subPages: "Nesta seção",
    adjacent: "Artigos anterior e seguinte",
    previous: "Anterior",
    next: "Próximo",
    related: "Continue lendo",
  },

  comments: {
    title: (n) => (n ? count({ one: "# comentário", other: "# comentários" })(n) : "Comentários"),
    anonymous: "Anônimo",
    ping: "Citado em",
    reply: "Responder",
    replyTo: (name) => `Responder a ${name}`,
    inReplyTo: (name) => `Em resposta a ${name}`,
    none: "Ainda não há comentários. O seu pode ser o primeiro.",
    closed: "Os comentários estão encerrados.",
    needsLogin: "Só podem comentar usuários registrados e conectados ao WordPress.",
    truncated: "Apenas os comentários mais recentes são exibidos.",
    unavailable: "Não é possível exibir os comentários agora. Tente de novo em alguns minutos.",
    formTitle: "Deixe um comentário",
    comment: "Comentário",
    name: "Nome",
    email: "E-mail",
    website: "Site",
    optional: (label) => `${label} (opcional)`,
    privacy: "Seu e-mail nunca é exibido.",
    submit: "Publicar comentário",
    heldTitle: "Agradecemos",
    held: "Seu comentário aguarda moderação. Ele aparecerá depois de aprovado.",
    unpublishedTitle: "Seu comentário não está publicado",
    unpublished:
      "Ele foi recebido e aguarda moderação, ou foi barrado pelos filtros do site. Só aparecerá se for aprovado.",
    receivedTitle: "Seu comentário foi recebido",
    received: "Não é preciso enviá-lo de novo. Se não aparece no artigo, é porque ainda não foi aprovado.",
    ownPageNote:
      "O WordPress talvez use uma verificação que só funciona na própria página. Você pode copiar seu comentário e enviá-lo por lá.",
    ownPage: "Abrir o post no WordPress",
    errors: {
      refusedWith: (reason) => `O WordPress não aceitou o comentário e respondeu: “${reason}”`,
      questions: "Este site pede mais algumas informações. Preencha o resto do formulário e envie de novo.",
      unsure:
        "O WordPress não confirmou seu comentário, então ele pode ter chegado ou não. Se você enviar de novo, ele não aparecerá duas vezes.",
      empty: "Escreva seu comentário.",
      nameAndEmail: "Informe seu nome e seu e-mail.",
      email: "Esse e-mail não é válido.",
      tooLong: (most) => `Um comentário pode ter no máximo ${number(most)} caracteres.`,
      tooMany: "Você está comentando rápido demais. Aguarde um minuto e envie de novo.",
      closed: "Este artigo não aceita comentários.",
      locked: "Este artigo é protegido. Digite a senha em outra aba e envie seu comentário de novo.",
      parentGone:
        "O comentário que você está respondendo foi removido. Você pode publicar o seu como um novo comentário.",
      filtered:
        "Os filtros do site rejeitaram seu comentário como spam ou por uma palavra não permitida, por isso ele não aparecerá.",
      refused: "O comentário não foi aceito.",
      unavailable: "Não foi possível enviar o comentário agora. Envie de novo em um minuto.",
    },
  },

  contact: {
    sentTitle: "Enviado",
    refused: "O formulário não foi aceito.",
    filesAgain: "Escolha seus arquivos de novo.",
    tooMany: "Você está enviando rápido demais. Aguarde um minuto e envie de novo.",
    unavailable: "Não foi possível enviar o formulário agora. Envie de novo em um minuto.",
    unsure:
      "O formulário pode ter sido enviado, mas a confirmação não chegou. Se você enviar de novo, ele pode chegar duas vezes.",
    sendAgain: "Enviar de novo mesmo assim",
    filesRefused: (files) => `O site não aceita arquivos tão grandes quanto “${files}”.`,
    fileTooLarge: (file, megabytes) =>
      `“${file}” é grande demais: os arquivos deste formulário podem ter ${number(megabytes)} MB no total.`,
    ownPage: "Abrir este formulário no WordPress",
    typed: "O que você escreveu",
    locked: "Esta página é protegida. Digite a senha em outra aba e recarregue esta para enviar o formulário.",
    notPublished: "Este formulário não está em uma página publicada, por isso não pode ser enviado.",
  },

  members: {
    card: "Este post é para membros.",
    title: "Membros podem ler mais",
    prompt: "Entre ou cadastre-se para ler tudo.",
    link: "Continuar lendo",
  },

  password: {
    title: "Este artigo é protegido",
    prompt: "Digite a senha para lê-lo.",
    label: "Senha",
    submit: "Desbloquear",
    wrong: "A senha está incorreta.",
    tooMany: "Tentativas demais. Aguarde alguns minutos.",
    unavailable: "Não é possível verificar a senha agora. Tente de novo em um minuto.",
  },

  preview: {
    title: "Pré-visualização",
    edit: "Voltar ao editor",
    notes: {
      publish: "Os leitores não veem as alterações não salvas.",
      future: "Este artigo está agendado.",
      pending: "Este artigo aguarda revisão.",
      private: "Este artigo é privado.",
    },
    draftNote: "Este é um rascunho. Os leitores não podem vê-lo.",
    expiredTitle: "Este link de pré-visualização expirou",
    invalidTitle: "Este link de pré-visualização não é válido",
    renew: "Volte ao artigo no WordPress e clique de novo em Visualizar.",
    setup: "As pré-visualizações exigem o plugin Blogzone no WordPress, com o mesmo segredo do BLOG_SECRET do blog.",
    losses: losses(count),
  },

  form: {
    refusedTitle: "O formulário não foi enviado",
    otherOrigin: "Ele veio de outro site. Abra o artigo neste site e envie de lá.",
    tooLarge: "Ele é grande demais. Volte, encurte-o e envie de novo.",
    malformed: "Ele não indica nenhum artigo. Abra o artigo e envie de lá.",
  },

  notFound: {
    title: "Página não encontrada",
    message: "Não há nada neste endereço. A página pode ter sido removida, ou o link pode estar errado.",
  },

  gone: {
    title: "Esta página foi removida",
    message: "Ela foi retirada em definitivo e não tem um novo endereço.",
  },

  unavailable: {
    title: "Voltamos já",
    message: "Não é possível carregar esta página agora. Tente de novo em um minuto.",
  },

  offline: {
    title: "Você está offline",
    message: "Esta página não está salva neste dispositivo. Os artigos que você já leu continuam abrindo.",
    unsent: "Seu formulário ainda não foi enviado. Deixe esta página aberta e tente de novo quando tiver conexão.",
    retry: "Tentar de novo",
  },
});
