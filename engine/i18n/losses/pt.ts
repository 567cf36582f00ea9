// Portuguese, as written in Brazil. Model-translated from en.ts.
import type { Strings } from "../en";
import type { Numbers } from "../numbers";

export const losses = (count: Numbers["count"]): Strings["preview"]["losses"] => ({
  lostTitle: "O blog omite partes deste artigo",
  changedTitle: "O blog exibe partes deste artigo de outra forma",
  levels: { lost: "perdido", changed: "alterado" },
  amounts: {
    words: count({ one: "# palavra", other: "# palavras" }),
    pictures: count({ one: "# imagem", other: "# imagens" }),
    embeds: count({ one: "# conteúdo incorporado", other: "# conteúdos incorporados" }),
    forms: count({ one: "# formulário", other: "# formulários" }),
    scripts: count({ one: "# script", other: "# scripts" }),
    links: count({ one: "# link", other: "# links" }),
  },
  fix: "Solução:",
  more: count({ other: "E mais #." }),
  causes: {
    "button-words": {
      title: "Texto de botões",
      reason: "Estes botões não fazem nada sem um script, por isso o blog os omite com o texto.",
      fix: "Use o bloco Botões para um link, ou o bloco Detalhes para um texto que se expande.",
    },
    "folded-words": {
      title: "Texto que um script revelaria",
      reason: "Ele fica oculto até que se abra um painel ou pop-up, cujo script não roda no blog.",
      fix: "Mova-o para um bloco Detalhes ou Acordeão.",
    },
    "other-words": {
      title: "Texto omitido",
      reason: "Ele está dentro de uma marcação que o blog não consegue exibir.",
      fix: "Mova-o para um bloco Parágrafo.",
    },
    "too-long": {
      title: "O fim de um artigo muito longo",
      reason:
        "O artigo é maior do que o blog diagrama, por isso o fim aparece como texto simples, sem imagens nem links.",
      fix: "Divida o artigo e envie as imagens que foram coladas no texto.",
    },
    "blank-picture": {
      title: "Imagens em branco",
      reason: "Um script carrega estas imagens durante a rolagem, e ele não roda no blog.",
      fix: "Desative o carregamento lento no tema ou no plugin de otimização. O blog já faz isso sozinho.",
    },
    "background-picture": {
      title: "Imagens de fundo",
      reason: "Elas são colocadas por uma folha de estilo ou um script que o blog não tem.",
      fix: "Use um bloco Cobertura ou Imagem.",
    },
    "other-picture": {
      title: "Imagens omitidas",
      reason: "Elas estão dentro de uma marcação que o blog não consegue exibir, ou o endereço não é da web.",
      fix: "Insira-as de novo com um bloco Imagem.",
    },
    "missing-embed": {
      title: "Conteúdos incorporados omitidos",
      reason: "Um script monta este player ou quadro, e ele não roda no blog.",
      fix: "Cole o endereço em um bloco Incorporar, ou use um bloco Vídeo ou Áudio.",
    },
    shortcode: {
      title: "O shortcode [{subject}]",
      reason: "O WordPress não o converteu, por isso os leitores veem os colchetes, e não o que eles representam.",
      fix: "Ative o plugin a que ele pertence, ou substitua-o por blocos.",
    },
    "builder-module": {
      title: "O módulo [{subject}] do construtor",
      reason: "O construtor de páginas o gera ao exibir a página do WordPress, e só envia ao blog as configurações.",
      fix: "Substitua-o por um bloco, como Posts recentes ou o do Contact Form 7.",
    },
    captcha: {
      title: "Formulários com captcha",
      reason:
        "O script do captcha não pode rodar no blog, por isso os leitores recebem um link para o formulário no WordPress.",
      fix: "Peça a um desenvolvedor que adicione os hosts do captcha a “allow” em blogzone.config.ts, ou use o Akismet ou um campo de pergunta.",
    },
    form: {
      title: "Formulários",
      reason:
        "Este formulário precisa do script do plugin ou da página do WordPress, por isso os leitores recebem no máximo um link para ela.",
      fix: "Para mostrá-lo no artigo, faça-o com o Contact Form 7.",
    },
    "provider-form": {
      title: "Formulários de {subject}",
      reason: "O blog só aceita formulários de terceiros quando o site permite o domínio deles.",
      fix: "Peça a um desenvolvedor que adicione https://{subject} a “allow” em blogzone.config.ts, ou crie um link para o formulário.",
    },
    "provider-script": {
      title: "Scripts de {subject}",
      reason:
        "O blog só executa scripts de terceiros quando o site permite o domínio deles, por isso falta o que eles adicionam.",
      fix: "Peça a um desenvolvedor que adicione https://{subject} a “allow” em blogzone.config.ts, ou crie um link para o conteúdo.",
    },
    script: {
      title: "Scripts no artigo",
      reason: "O blog divide o domínio com o aplicativo, por isso não executa scripts de artigos nem de plugins.",
      fix: "Se os leitores precisam dele, peça a um desenvolvedor que o integre ao site. Se não, remova-o.",
    },
    "missing-link": {
      title: "Links omitidos",
      reason: "O endereço é de um tipo que o blog não aceita, ou eles estão dentro de algo que é omitido.",
      fix: "Use um link comum para um endereço que comece com https://, mailto: ou tel:.",
    },
    "broken-anchor": {
      title: "Links internos que não levam a lugar nenhum",
      reason: "O destino é omitido, ou tem outro nome no blog.",
      fix: "Dê ao destino uma âncora HTML em minúsculas, como passos, e crie um link para #passos.",
    },
    "only-fields": {
      title: "Um conteúdo escrito só em campos",
      reason: "Ele não tem texto próprio. O blog só mostra os campos onde os componentes do site os usam.",
      fix: "Se faltarem abaixo, peça esse componente a um desenvolvedor ou escreva o texto no editor.",
    },
    "hidden-words": {
      title: "Texto oculto",
      reason: "Ele também está oculto no WordPress, e nada o revela no blog.",
      fix: "Se os leitores devem vê-lo, mova-o para um bloco Parágrafo.",
    },
    "icon-labels": {
      title: "Nomes de ícones e controles",
      reason: "Eles não são vistos, e nomeiam algo que o blog substitui ou omite, como as setas de um carrossel.",
      fix: "Nada, a menos que algum diga o que o texto não diz.",
    },
    "code-toolbar": {
      title: "Números de linha e barras de ferramentas do código",
      reason: "O blog exibe o código sem o que um plugin de realce põe em volta.",
      fix: "Nada, a menos que o texto cite uma linha pelo número.",
    },
    formula: {
      title: "Fórmulas exibidas como TeX",
      reason: "O blog não as compôs, por isso os leitores veem o código-fonte.",
      fix: "Use o bloco Matemática do WordPress.",
    },
    drawing: {
      title: "Ícones e desenhos",
      reason: "Eles tiram a forma do tema, ou pertencem a um controle que o blog substitui.",
      fix: "Se algum tem significado, insira-o com um bloco Imagem.",
    },
    "frame-as-link": {
      title: "Quadros de {subject}",
      reason: "O blog só exibe quadros dos domínios que o site permite, por isso os leitores veem um link.",
      fix: "Peça a um desenvolvedor que adicione https://{subject} a “allow” em blogzone.config.ts.",
    },
    "embed-as-link": {
      title: "Conteúdos incorporados exibidos como citação ou link",
      reason: "O cartão ou visualizador completo precisa do script do provedor ou de um plugin do navegador.",
      fix: "Nada, se a citação ou o link bastar. Caso contrário, adicione uma captura de tela.",
    },
    "hidden-frame": {
      title: "Quadros ocultos",
      reason: "Os leitores nunca os veem, e a maioria conta visitas, por isso o blog os omite.",
      fix: "Nada, a menos que você dependa do que eles contam.",
    },
    "wordpress-block": {
      title: "Controles de pesquisa, login, comentários e paginação",
      reason: "Eles só funcionam nas páginas do WordPress. O blog tem pesquisa, comentários e listas próprios.",
      fix: "Remova o bloco e qualquer frase que o mencione.",
    },
    "structured-data": {
      title: "Dados estruturados no artigo",
      reason: "Não são JSON válido, por isso o blog não pode passá-los aos buscadores.",
      fix: "Corrija-os ou insira-os no plugin de SEO.",
    },
    "wordpress-link": {
      title: "Links que ainda levam ao WordPress",
      reason:
        "O blog não tem página para o endereço deles, por isso vão quebrar quando as páginas do WordPress forem fechadas.",
      fix: "Crie um link para um artigo, página, categoria ou tag publicados, ou para o novo endereço da página.",
    },
    "relative-link": {
      title: "Links que agora levam ao aplicativo",
      reason: "Eles não indicam um domínio nem uma página do blog, por isso levam a esse caminho no site principal.",
      fix: "Verifique se o site principal tem a página. Se não, use o endereço completo.",
    },
  },
});
