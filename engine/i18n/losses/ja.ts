// Japanese. Model-translated from en.ts.
import type { Strings } from "../en";
import type { Numbers } from "../numbers";

export const losses = (count: Numbers["count"]): Strings["preview"]["losses"] => ({
  lostTitle: "この記事の一部はブログに表示されません",
  changedTitle: "この記事の一部はブログでは別の形で表示されます",
  levels: { lost: "非表示", changed: "変更" },
  amounts: {
    words: count({ other: "#語" }),
    pictures: count({ other: "画像#点" }),
    embeds: count({ other: "埋め込み#件" }),
    forms: count({ other: "フォーム#件" }),
    scripts: count({ other: "スクリプト#件" }),
    links: count({ other: "リンク#件" }),
  },
  fix: "対処法:",
  more: count({ other: "ほか#件。" }),
  causes: {
    "button-words": {
      title: "ボタンの文字",
      reason: "これらのボタンはスクリプトがないと動かないため、文字ごと省かれます。",
      fix: "リンクには「ボタン」ブロックを、開閉する文章には「詳細」ブロックを使ってください。",
    },
    "folded-words": {
      title: "スクリプトで表示される文章",
      reason: "パネルやポップアップを開くまで隠れていますが、そのスクリプトはブログでは動きません。",
      fix: "「詳細」または「アコーディオン」ブロックに移してください。",
    },
    "other-words": {
      title: "省かれる文章",
      reason: "ブログで表示できないマークアップの中にあります。",
      fix: "「段落」ブロックに移してください。",
    },
    "too-long": {
      title: "非常に長い記事の末尾",
      reason: "ブログでレイアウトできる長さを超えているため、末尾は画像やリンクのないテキストになります。",
      fix: "記事を分割し、本文に貼り付けた画像はアップロードしてください。",
    },
    "blank-picture": {
      title: "空白の画像",
      reason: "スクロールに合わせて画像を読み込むスクリプトが、ブログでは動きません。",
      fix: "テーマや高速化プラグインの遅延読み込みをオフにしてください。ブログ側で遅延読み込みを行います。",
    },
    "background-picture": {
      title: "背景画像",
      reason: "これらの画像を配置するスタイルシートやスクリプトが、ブログにはありません。",
      fix: "「カバー」または「画像」ブロックを使ってください。",
    },
    "other-picture": {
      title: "省かれる画像",
      reason: "ブログで表示できないマークアップの中にあるか、アドレスがウェブのものではありません。",
      fix: "「画像」ブロックで挿入し直してください。",
    },
    "missing-embed": {
      title: "省かれる埋め込み",
      reason: "このプレーヤーやフレームを作るスクリプトが、ブログでは動きません。",
      fix: "アドレスを「埋め込み」ブロックに貼り付けるか、「動画」「音声」ブロックを使ってください。",
    },
    shortcode: {
      title: "ショートコード [{subject}]",
      reason: "WordPressで変換されなかったため、読者には角かっこがそのまま見えます。",
      fix: "対応するプラグインを有効にするか、ブロックに置き換えてください。",
    },
    "builder-module": {
      title: "ビルダーのモジュール [{subject}]",
      reason: "ページビルダーがWordPressのページ表示時に生成するもので、ブログには設定しか届きません。",
      fix: "「最新の投稿」やContact Form 7などのブロックに置き換えてください。",
    },
    captcha: {
      title: "CAPTCHA付きのフォーム",
      reason:
        "CAPTCHA のスクリプトはブログで許可されていないため、読者には WordPress のフォームへのリンクが表示されます。",
      fix: "blogzone.config.ts の「allow」に CAPTCHA のホストを追加するよう開発者に依頼するか、Akismet またはクイズ項目を使ってください。",
    },
    form: {
      title: "フォーム",
      reason: "プラグインのスクリプトかWordPressのページが必要なため、表示できるのはそのページへのリンクだけです。",
      fix: "記事内に表示するには、Contact Form 7で作成してください。",
    },
    "provider-form": {
      title: "{subject} のフォーム",
      reason: "サイトがホストを許可するまで、他社のフォームは表示されません。",
      fix: "blogzone.config.ts の「allow」に https://{subject} を追加するよう開発者に依頼するか、フォームにリンクしてください。",
    },
    "provider-script": {
      title: "{subject} のスクリプト",
      reason: "サイトがホストを許可するまで他社のスクリプトは動かないため、その内容は表示されません。",
      fix: "blogzone.config.ts の「allow」に https://{subject} を追加するよう開発者に依頼するか、コンテンツにリンクしてください。",
    },
    script: {
      title: "記事内のスクリプト",
      reason: "ブログはアプリと同じドメインにあるため、記事やプラグインのスクリプトは実行しません。",
      fix: "読者に必要な機能なら、サイトへの組み込みを開発者に依頼してください。不要なら削除してください。",
    },
    "missing-link": {
      title: "省かれるリンク",
      reason: "ブログがリンクしない種類のアドレスか、省かれる要素の中にあります。",
      fix: "https://、mailto:、tel: で始まるアドレスへの通常のリンクを使ってください。",
    },
    "broken-anchor": {
      title: "移動先のない記事内リンク",
      reason: "移動先が省かれているか、ブログでは別の名前になっています。",
      fix: "移動先に next-steps のような小文字のHTMLアンカーを付け、#next-steps にリンクしてください。",
    },
    "only-fields": {
      title: "フィールドだけで書かれた記事",
      reason: "本文がありません。ブログがフィールドを表示するのは、サイトのコンポーネントが使う場合だけです。",
      fix: "下のページに表示されない場合は、開発者にコンポーネントを依頼するか、エディターで本文を書いてください。",
    },
    "hidden-words": {
      title: "隠れている文章",
      reason: "WordPressでも隠れており、ブログで表示されることはありません。",
      fix: "読者に見せる場合は「段落」ブロックに移してください。",
    },
    "icon-labels": {
      title: "アイコンや操作部品の名前",
      reason: "スライダーの矢印など、ブログが置き換えるか省くものの名前で、画面には出ません。",
      fix: "本文にない情報を含むのでなければ、対処は不要です。",
    },
    "code-toolbar": {
      title: "コードの行番号とツールバー",
      reason: "ハイライト用プラグインが周りに付けるものを除いて、コードを表示します。",
      fix: "本文が行番号に触れていなければ、対処は不要です。",
    },
    formula: {
      title: "TeXのまま表示される数式",
      reason: "ブログで組版されなかったため、読者にはソースが見えます。",
      fix: "WordPressの「数式」ブロックを使ってください。",
    },
    drawing: {
      title: "アイコンと図形",
      reason: "形をテーマから得ているか、ブログが置き換える操作部品の一部です。",
      fix: "意味のあるものは「画像」ブロックで挿入してください。",
    },
    "frame-as-link": {
      title: "{subject} のフレーム",
      reason: "サイトが許可したホストのフレームしか表示しないため、読者にはリンクが見えます。",
      fix: "blogzone.config.ts の「allow」に https://{subject} を追加するよう開発者に依頼してください。",
    },
    "embed-as-link": {
      title: "引用やリンクとして表示される埋め込み",
      reason: "完全なカードやビューアーには、提供元のスクリプトかブラウザーのプラグインが必要です。",
      fix: "引用やリンクで十分なら対処は不要です。足りなければスクリーンショットを追加してください。",
    },
    "hidden-frame": {
      title: "隠れているフレーム",
      reason: "読者には見えず、多くはアクセス計測用のため、省かれます。",
      fix: "その計測が必要でなければ、対処は不要です。",
    },
    "wordpress-block": {
      title: "検索・ログイン・コメント・ページ送りの部品",
      reason: "WordPressのページでしか動きません。ブログには独自の検索、コメント、一覧があります。",
      fix: "ブロックと、それに触れている文を削除してください。",
    },
    "structured-data": {
      title: "記事内の構造化データ",
      reason: "正しいJSONではないため、検索エンジンに渡せません。",
      fix: "修正するか、SEOプラグインに入力してください。",
    },
    "wordpress-link": {
      title: "WordPressに向いたままのリンク",
      reason: "ブログにそのアドレスのページがないため、WordPressのページを閉じるとリンク切れになります。",
      fix: "公開中の記事、ページ、カテゴリー、タグか、ページの新しいアドレスにリンクしてください。",
    },
    "relative-link": {
      title: "アプリに向くようになったリンク",
      reason: "ドメインもブログのページも指していないため、メインサイトの同じパスに移動します。",
      fix: "メインサイトにそのページがあるか確かめ、なければ完全なアドレスにリンクしてください。",
    },
  },
});
