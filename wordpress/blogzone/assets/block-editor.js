(({ blogzone, wp }) => {
  /** The meta boxes may start their own request only once the post's has ended. */
  const SETTLE_MS = 150;
  const { select, dispatch } = wp.data;

  function show({ tone, text, link }, id = "blogzone-status") {
    const notices = dispatch("core/notices");
    if (text) notices.createNotice(tone, text, { id, actions: link ? [link] : [] });
    else notices.removeNotice(id);
  }

  /** The post in the editor, as last saved. Some screens have none, and a template has no number. */
  function currentPost() {
    const { id, type, status } = select("core/editor")?.getCurrentPost() ?? {};
    return Number.isInteger(id) ? { id, status, key: ["postType", type, id] } : undefined;
  }

  const isSaving = ({ key }) =>
    select("core").isSavingEntityRecord(...key) && !select("core").isAutosavingEntityRecord(...key);
  const isSavingMore = () =>
    select("core/edit-post")?.isSavingMetaBoxes() || select("core/editor")?.isSavingNonPostEntityChanges();

  let stop = blogzone.follow(blogzone.opened, show);
  /** The save that is under way. `post` is as it was before, and absent where only patterns and the like are saved. */
  let save;
  let settling;

  function report() {
    const { post, boxesFailed } = save;
    save = settling = undefined;
    if (boxesFailed) return show({ tone: "error", text: blogzone.words.boxesFailed });
    const saved = Boolean(post) && !select("core").getLastEntitySaveError(...post.key);
    stop = blogzone.follow({ post: post?.id ?? 0, saved, was_public: post?.status === "publish" }, show);
  }

  wp.data.subscribe(() => {
    const post = currentPost();
    const isSavingPost = post && isSaving(post);
    if (!isSavingPost && !isSavingMore()) {
      if (save) settling ??= setTimeout(report, SETTLE_MS);
      return;
    }
    clearTimeout(settling);
    settling = undefined;
    const isNew = !save;
    save ??= {};
    if (isSavingPost) save.post ??= post;
    if (isNew) {
      stop();
      show({});
    }
  });

  // Warnings.php adds this to the post. It shows for as long as the saved post has it.
  let warning = "";
  wp.data.subscribe(() => {
    const before = warning;
    warning = select("core/editor")?.getCurrentPost()?.blogzone_warning ?? "";
    if (warning !== before) show({ tone: "warning", text: warning }, "blogzone-warning");
  });

  // The editor itself says nothing when this request fails.
  wp.apiFetch.use((options, next) =>
    options.url?.includes("meta-box-loader")
      ? next(options).catch((error) => {
          if (save) save.boxesFailed = true;
          throw error;
        })
      : next(options),
  );

  // The panel after Publish says this whether or not the blog has the post.
  wp.hooks.addFilter("i18n.gettext_default", "blogzone", (translation, text) =>
    text === "is now live." ? blogzone.words.published : translation,
  );
})(window);
