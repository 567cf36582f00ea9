// Japanese. Model-translated from en.ts.
import type { Strings } from "./en";
import { losses } from "./losses/ja";
import type { Numbers } from "./numbers";

export const ja = ({ number, count }: Numbers): Strings => ({
  shell: {
    skip: "本文へ移動",
    navigation: "メイン",
    footerNavigation: "フッター",
    menu: "メニュー",
    submenu: (label) => `${label}のサブメニュー`,
    languages: "言語",
    home: "ホーム",
    feed: "RSSフィード",
    signIn: "ログイン",
    dashboard: "マイページ",
  },

  blog: "ブログ",
  untitled: "無題",
  backToBlog: "ブログに戻る",
  backToPost: "記事に戻る",

  list: {
    kinds: {
      index: "ブログ",
      category: "カテゴリー",
      tag: "タグ",
      author: "投稿者",
      search: "検索",
      date: "アーカイブ",
      type: "ブログ",
      term: "トピック",
    },
    sticky: "注目",
    locked: "この記事はパスワードで保護されています。",
    all: "すべての記事",
    topics: "トピック",
    pages: "ページ",
    pagination: "ページ送り",
    page: (n) => `${n}ページ目`,
    newer: "新しい記事",
    older: "以前の記事",
    emptyTitle: "まだ記事がありません",
    emptyIndex: "記事が公開されると、ここに表示されます。",
    emptyArchive: "ここにはまだ何も公開されていません。",
  },

  search: {
    label: "ブログ内を検索",
    submit: "検索",
    results: (words) => `「${words}」の検索結果`,
    page: "ページ",
    previous: "前の結果",
    next: "次の結果",
    emptyTitle: "見つかりませんでした",
    empty: "入力に誤りがないか確かめるか、別のキーワードをお試しください。",
    tooLong: (most) => `検索キーワードは${most}文字以内で入力してください。`,
  },

  post: {
    breadcrumbs: "パンくずリスト",
    readingTime: count({ other: "約#分で読めます" }),
    contents: "目次",
    categories: "カテゴリー",
    tags: "タグ",
    writtenBy: "この記事を書いた人",
    subPages: "このセクションのページ",
    adjacent: "前後の記事",
    previous: "前の記事",
    next: "次の記事",
    related: "あわせて読みたい",
  },

  comments: {
    title: (n) => (n ? `${number(n)}件のコメント` : "コメント"),
    anonymous: "匿名",
    ping: "リンク元",
    reply: "返信",
    replyTo: (name) => `${name}さんに返信`,
    inReplyTo: (name) => `${name}さんへの返信`,
    none: "まだコメントはありません。最初のコメントをどうぞ。",
    closed: "コメントの受付は終了しました。",
    needsLogin: "コメントできるのは、WordPressにログインしている登録ユーザーのみです。",
    truncated: "最近のコメントのみ表示しています。",
    unavailable: "現在コメントを表示できません。数分後にもう一度お試しください。",
    formTitle: "コメントを書く",
    comment: "コメント",
    name: "名前",
    email: "メールアドレス",
    website: "ウェブサイト",
    optional: (label) => `${label}（任意）`,
    privacy: "メールアドレスが公開されることはありません。",
    submit: "コメントを送信",
    heldTitle: "ありがとうございます",
    held: "コメントは承認待ちです。承認されると表示されます。",
    unpublishedTitle: "コメントは公開されていません",
    unpublished:
      "コメントは届きましたが、承認待ちか、サイトのフィルターで除外されています。承認された場合にのみ表示されます。",
    receivedTitle: "コメントを受け付けました",
    received: "再送信の必要はありません。記事に表示されていない場合は、まだ承認されていません。",
    ownPageNote:
      "WordPress が自身のページでのみ動作する確認を使っている可能性があります。コメントをコピーして、そちらから送信できます。",
    ownPage: "WordPress で記事を開く",
    errors: {
      refusedWith: (reason) => `WordPress はコメントを受け付けませんでした。理由:「${reason}」`,
      questions: "このサイトでは追加の入力が必要です。残りの項目を入力して、もう一度送信してください。",
      unsure:
        "WordPress から確認がなかったため、コメントが届いたかどうか分かりません。もう一度送信しても、二重には表示されません。",
      empty: "コメントを入力してください。",
      nameAndEmail: "名前とメールアドレスを入力してください。",
      email: "メールアドレスの形式が正しくありません。",
      tooLong: (most) => `コメントは${number(most)}文字以内で入力してください。`,
      tooMany: "コメントの間隔が短すぎます。1分ほど待ってから、もう一度送信してください。",
      closed: "この記事にはコメントできません。",
      locked: "この記事は保護されています。別のタブでパスワードを入力してから、もう一度送信してください。",
      parentGone: "返信先のコメントは削除されました。新しいコメントとして送信できます。",
      filtered: "スパムまたは使用できない語句を含むとサイトのフィルターが判定したため、このコメントは表示されません。",
      refused: "コメントは受け付けられませんでした。",
      unavailable: "コメントを送信できませんでした。1分ほど待ってから、もう一度送信してください。",
    },
  },

  contact: {
    sentTitle: "送信しました",
    refused: "フォームは受け付けられませんでした。",
    filesAgain: "ファイルをもう一度選択してください。",
    tooMany: "送信の間隔が短すぎます。1分ほど待ってから、もう一度送信してください。",
    unavailable: "フォームを送信できませんでした。1分ほど待ってから、もう一度送信してください。",
    unsure:
      "フォームは送信された可能性がありますが、確認が届きませんでした。もう一度送信すると、二重に届くことがあります。",
    sendAgain: "それでも再送信する",
    filesRefused: (files) => `「${files}」は大きすぎるため、このサイトでは受け付けられません。`,
    fileTooLarge: (file, megabytes) =>
      `「${file}」は大きすぎます。このフォームのファイルは合計${number(megabytes)} MBまでです。`,
    ownPage: "WordPress でこのフォームを開く",
    typed: "入力した内容",
    locked:
      "このページは保護されています。別のタブでパスワードを入力してから、このタブを再読み込みして送信してください。",
    notPublished: "このフォームは公開ページにないため、送信できません。",
  },

  members: {
    card: "この記事は会員向けです。",
    title: "続きは会員向けです",
    prompt: "全文を読むには、ログインまたは会員登録をしてください。",
    link: "続きを読む",
  },

  password: {
    title: "この記事は保護されています",
    prompt: "閲覧するにはパスワードを入力してください。",
    label: "パスワード",
    submit: "記事を開く",
    wrong: "パスワードが正しくありません。",
    tooMany: "試行回数が多すぎます。数分お待ちください。",
    unavailable: "現在パスワードを確認できません。1分ほど待ってから、もう一度お試しください。",
  },

  preview: {
    title: "プレビュー",
    edit: "エディターに戻る",
    notes: {
      publish: "未保存の変更は読者には表示されません。",
      future: "この記事は予約投稿です。",
      pending: "この記事はレビュー待ちです。",
      private: "この記事は非公開です。",
    },
    draftNote: "これは下書きです。読者には表示されません。",
    expiredTitle: "このプレビューリンクは期限切れです",
    invalidTitle: "このプレビューリンクは無効です",
    renew: "WordPressで記事を開き、もう一度「プレビュー」を押してください。",
    setup: "プレビューには、ブログのBLOG_SECRETと同じシークレットを設定したBlogzoneプラグインがWordPressに必要です。",
    losses: losses(count),
  },

  form: {
    refusedTitle: "フォームは送信されませんでした",
    otherOrigin: "別のサイトから送信されました。このサイトで記事を開き、そこから送信してください。",
    tooLarge: "内容が大きすぎます。前のページに戻り、短くしてから送信してください。",
    malformed: "対象の記事が指定されていません。記事を開き、そこから送信してください。",
  },

  notFound: {
    title: "ページが見つかりません",
    message: "このアドレスにページはありません。削除されたか、リンクが間違っている可能性があります。",
  },

  gone: {
    title: "このページは削除されました",
    message: "公開は終了しており、移転先はありません。",
  },

  unavailable: {
    title: "しばらくお待ちください",
    message: "現在このページを読み込めません。1分ほど待ってから、もう一度お試しください。",
  },

  offline: {
    title: "オフラインです",
    message: "このページはこの端末に保存されていません。一度読んだ記事は開けます。",
    unsent: "フォームはまだ送信されていません。このページを開いたままにして、オンラインになったら再試行してください。",
    retry: "再読み込み",
  },
});
