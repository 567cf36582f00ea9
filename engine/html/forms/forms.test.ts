import { describe, expect, test } from "vitest";
import { findLosses } from "../../losses";
import { inEngine } from "../../test/support/in-engine";
import { parseContent, toFeedHtml, toMarkdown, toText } from "..";
import { findContactForm, ownFields, refill } from "./refill";

inEngine();

const ALLOW = ["https://*.lists.example", "https://js.forms.example", "https://gist.github.com"];
const options = {
  relink: (href) => href,
  fileUrl: (src) => src,
  canOptimise: () => false,
  embedHosts: [],
  formAction: "/send",
  ownPage: { href: "https://cms.example/a/?blogzone=off", title: "There" },
};
const render = async (html, allow = ALLOW, more = {}) =>
  (await parseContent(html, allow).render({ ...options, ...more })).html;

const contact = (fields) =>
  `<div class="wpcf7"><form action="/wp-json/x#a"><input type="hidden" name="_wpcf7" value="5">${fields}</form></div>`;
const LIST =
  '<form action="//acme.lists.example/subscribe?u=1&amp;id=2" method="POST"><input type="email" name="EMAIL"><input type="submit" value="Join"></form>';
const GIST = '<script src="https://gist.github.com/a/1.js"></script>';

describe("a form", () => {
  test("of Contact Form 7 goes to the zone, with its labels and what is required", async () => {
    const html = await render(
      contact('<label for="n">Name</label><input id="n" name="who" aria-required="true"><button>Send</button>'),
      [],
    );
    expect(html).toContain('<form class="wp-form" method="post" action="/send">');
    expect(html).toContain(
      '<label for="wp-field-n">Name</label><input id="wp-field-n" name="who" type="text" required><button>Send</button>',
    );
  });

  test("of a provider works once its host is allowed, and never before", async () => {
    expect(await render(LIST)).toContain('method="post" action="https://acme.lists.example/subscribe?u=1&amp;id=2"');
    for (const html of [
      await render(LIST, []),
      await render(LIST.replace("acme.lists.example", "acme.lists.example.other.example")),
    ]) {
      expect(html).not.toMatch(/<form|<input/);
    }
  });

  test("keeps nothing that runs, sends elsewhere or asks for a password", async () => {
    const html = await render(
      contact(`<input name="a" onfocus="run()" autofocus><input type="password" name="b"><input type="image" src="x">
        <button formaction="https://other.example" form="c">Go</button><a href=" javascript:run()">Terms</a><script>run()</script>
        <div class="bz" data-bz-props="{}" style="position:absolute;left:-5000px"><input name="trap"></div>`),
    );
    expect(html).not.toMatch(/run\(|autofocus|password|image|other\.example|form="|bz|style/);
    expect(html).toContain('<div hidden><input name="trap"');
  });

  test("comes back as it was filled in, as text, with each fault beside its field", async () => {
    const html = await render(
      contact(`<input name="who"><textarea name="say"></textarea><select name="size"><option selected>S</option><option>M</option></select>
        <span><input type="checkbox" name="t[]" value="a" checked></span><span><input type="checkbox" name="t[]" value="b">B</span>`),
    );
    const sent = new FormData();
    for (const pair of [
      ["who", '"><b>'],
      ["say", "</textarea><i>"],
      ["size", "M"],
      ["t[]", "b"],
    ])
      sent.append(...pair);
    const again = refill(findContactForm(html, "5"), sent, new Map([["t", "Pick <two>"]]));
    expect(again).toMatch(/value="&quot;><b>".*&lt;\/textarea>&lt;i>.*<option>S<\/option><option selected>M/s);
    expect(again).toMatch(/value="a" aria-invalid.*value="b".* checked.*B<\/span><strong[^>]*>Pick &lt;two>/s);
  });
});

describe("a form that needs a script", () => {
  const LINK = '<p><a href="https://cms.example/a/?blogzone=off">There</a></p>';
  const GOOGLE = ["https://www.google.com", "https://www.gstatic.com"];
  const TOKEN = '<input type="hidden" name="_wpcf7_recaptcha_response">';
  const widget = (name, more = "") => `<div class="${name}" data-sitekey="key" data-callback="run" ${more}></div>`;

  test.for([
    [
      widget("cf-turnstile", 'data-response-field-name="t"'),
      ["https://challenges.cloudflare.com"],
      "t",
      "turnstile/v0/api.js",
    ],
    [widget("h-captcha"), ["https://*.hcaptcha.com"], "h-captcha-response", "js.hcaptcha.com/1/api.js"],
    [widget("g-recaptcha"), GOOGLE, "g-recaptcha-response", "recaptcha/api.js"],
    [TOKEN, GOOGLE, "_wpcf7_recaptcha_response", "recaptcha/api.js?render=key"],
  ])(
    "is a link to WordPress until the host of %s is allowed, and then sends its token",
    async ([captcha, allow, field, script]) => {
      const written = contact(`<input name="who">${captcha}`);
      const [before, after] = [await render(written, []), await render(written, allow, { recaptchaKey: "key" })];
      expect([before.includes(LINK), before.includes("<form")]).toEqual([true, false]);
      expect([after.includes(`${script}" async>`), after.includes(LINK), after.includes("callback")]).toEqual([
        true,
        false,
        false,
      ]);
      const sent = new FormData();
      sent.set(field, "token");
      expect([...ownFields(findContactForm(after, "5"), sent)]).toEqual([[field, "token"]]);
    },
  );

  test.for([
    ["reCAPTCHA with no key", contact(TOKEN)],
    ["an unknown captcha", contact(widget("puzzle"))],
    ["a picture to copy", contact('<input type="hidden" name="_wpcf7_captcha_challenge_a"><input name="a">')],
    ["another plugin's", '<form action="/a" method="post"><textarea name="say"></textarea></form>'],
  ])("stays a link if it is %s", async ([, written]) => {
    const html = await render(written, GOOGLE);
    expect([html.includes(LINK), /<form|<script/.test(html)]).toEqual([true, false]);
  });

  test.for([
    '<form><input name="s"></form>',
    '<form method="post"><input name="log"><input type="password" name="pwd"></form>',
    contact('<input name="captcha"><input type="hidden" name="_wpcf7_quiz_answer_captcha">'),
  ])("is not %s", async (written) => expect(await render(written)).not.toContain(LINK));

  test("has one tick among exclusive boxes, and no count of characters", async () => {
    const html = await render(
      contact(`<span class="wpcf7-exclusive-checkbox"><label><input type="checkbox" name="one" value="a"></label></span>
        <input type="checkbox" name="many[]"><span class="wpcf7-character-count up">0</span>`),
    );
    expect([html.match(/type="(?:radio|checkbox)"/g), html.includes(">0<")]).toEqual([
      ['type="radio"', 'type="checkbox"'],
      false,
    ]);
  });
});

describe("a provider's script", () => {
  test("runs once its host is allowed, and never before", async () => {
    expect(await render(GIST)).toBe(`<div class="wp-provider bz-app">${GIST}</div>`);
    expect(await render(GIST, [])).not.toContain("<script");
    expect(await render('<script src="https://gist.github.com@other.example/a.js"></script>')).toBe("");
  });

  test("keeps the element that it draws in", async () => {
    const html = await render(
      '<script src="https://js.forms.example/1.js" defer onload="run()"></script><div class="hs-form-frame" data-form-id="f" data-bz-props="{}" onclick="run()"></div>',
    );
    expect(html).toContain(
      '<div data-form-id="f" class="hs-form-frame"></div><script src="https://js.forms.example/1.js" defer></script>',
    );
  });

  test("brings no code of an editor's with it", async () => {
    const call =
      "<script>run(); hbspt.forms.create({ region: \"eu1\", portalId: 12, formId: 'a-b', onFormReady() { run() } })</script>";
    const html = await render(`<p><script src="//js.forms.example/v2.js">run()</script><br>${call}</p>`);
    expect(html).toContain('<script>hbspt.forms.create({"region":"eu1","portalId":"12","formId":"a-b"})</script>');
    expect(html).not.toContain("run(");
  });
});

test("the feed, the Markdown and summaries have neither", async () => {
  const html = await render(`<p>Before</p>${contact('<label>Name <input name="who"></label>')}${GIST}`);
  for (const portable of [
    toFeedHtml(html, "https://example.com/blog/a"),
    toMarkdown(html, "https://example.com/blog/a"),
  ]) {
    expect(portable).not.toMatch(/<form|<input|<script|Name/);
    expect(portable).toContain("Before");
  }
  expect(toText(html)).toBe("Before");
});

const HUBSPOT =
  '<script src="https://js.forms.example/hsforms.js"></script><script>hbspt.forms.create({ formId: "a-b" })</script>';

test.each([
  [contact('<label>Name <input name="who"></label>'), [], []],
  [contact('<input name="who"><input type="hidden" name="_wpcf7_recaptcha_response">'), [], ["captcha"]],
  [LIST + HUBSPOT, ALLOW, []],
  [LIST + HUBSPOT, [], ["provider-form", "provider-form"]],
  [
    "[et_pb_section][et_pb_contact_form][/et_pb_contact_form][et_pb_blog posts_number=3 /][/et_pb_section]",
    [],
    ["builder-module", "builder-module"],
  ],
])("of %s with %j allowed, the editor is told %j", async (html, allow, causes) => {
  const places = {
    path: "/blog/a",
    isOwn: (address) => !address.includes("//"),
    isOnBlog: () => true,
    isWordPressPage: () => false,
  };
  expect(findLosses(html, await render(html, allow), places).map(({ cause }) => cause)).toEqual(causes);
});
