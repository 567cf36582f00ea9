#!/usr/bin/env bash
# The release checks. Runs on bash 3.2 (macOS's) with curl and the standard text tools; see --help.
#
# A check is a function that ends by calling pass, warn, skip or fail. `fail` returns 1, so
# `condition || fail "cause" "fix" || return` leaves a check at its first problem.
set -u
export LC_ALL=C # replies are bytes, whatever they claim to be

CHECKS="site index health sitemap post canonical trailing-slash redirects indexable robots-txt
  assets images not-found cache feed coverage webhook pages hreflang service-worker placeholder"
PLACEHOLDER=blog-zone.example
INVENTED_ADDRESS=192.0.2.77 # reserved for examples
MAX_BYTES=52428800 # the sitemap protocol's limits
MAX_SITEMAP_URLS=50000
MAX_SITEMAP_PARTS=200
MAX_IMAGES=5
MAX_REDIRECTS=10

FIX_REWRITE='In vercel.json, put the rewrites of the blog and /_next to the zone ahead of the catch-all; on Netlify or Cloudflare, run blogzone link. Then deploy the SPA.'
FIX_ZONE="Check that the zone runs and that vercel.json points at it (blogzone link <zone-url>), then read its log."
FIX_SITE_URL="Set PUBLIC_SITE_URL on the zone to the main domain. To check a staging URL, pass --canonical <production origin>."

usage() {
  cat <<'TEXT'
Usage: verify.sh <site-url> [post] [options]

Checks that the blog works on the site, at the path that the zone names. It requests no other host.
[post] is a slug or a URL; by default it is taken from the sitemap.

  --sample <n>            check n pages of the sitemap, evenly spread (default 5)
  --all                   check every page of the sitemap
  --canonical <origin>    the production origin, when <site-url> is a staging copy
  --header 'Name: value'  send a header, such as a protection bypass; may be repeated
  --config <file>         the vercel.json that was deployed (default ./vercel.json)
  --timeout <seconds>     the time limit of each request (default 20)
  --json                  print the results as JSON

Exit codes: 0 passed, 1 a check failed, 2 wrong usage, 3 the site could not be reached.
TEXT
}

# ---- Text and URLs

# Percent-encodes all but printable ASCII, so that a server's bytes cannot act on a terminal or break JSON.
printable() {
  local text=$1 odd='^([ -~]*)([^ -~])' code
  while [[ $text =~ $odd ]]; do
    printf -v code %d "'${BASH_REMATCH[2]}"
    printf '%s%%%02X' "${BASH_REMATCH[1]}" $((code & 255))
    text=${text:${#BASH_REMATCH[0]}}
  done
  printf %s "$text"
}

lower() { if [[ $1 == *[A-Z]* ]]; then tr '[:upper:]' '[:lower:]' <<<"$1"; else printf %s "$1"; fi; }

plural() { if (($1 == 1)); then echo "1 $2"; else echo "$(($1)) $2s"; fi; }

# Drops the spaces, quotes and carriage return that come with a pasted value.
trim() { sed -e "s/^[[:space:]\"']*//" -e "s/[[:space:]\"']*\$//" <<<"$1"; }

# One spelling for each URL: ASCII, with upper-case escapes.
encode() {
  [[ $1 == *[!!-~]* || $1 == *%* ]] || { printf %s "$1" && return; }
  printable "${1// /%20}" |
    awk -F% '{ out = $1; for (i = 2; i <= NF; i++) out = out "%" toupper(substr($i, 1, 2)) substr($i, 3); print out }'
}

is_local() {
  local loopback='^([a-z]+://)?(([^/:]+\.)?localhost|127(\.[0-9]+){3}|\[::1\])(:[0-9]+)?(/|$)'
  [[ $(lower "$1") =~ $loopback ]]
}

# An address without a scheme that the zone, too, takes for plain http.
is_private() {
  local private='^((10|192\.168|172\.(1[6-9]|2[0-9]|3[01]))\.[0-9.]+|[^./:]+|[^/:]+\.(local|test|internal))(:[0-9]+)?(/|$)'
  is_local "$1" || [[ $(lower "$1") =~ $private ]]
}

# Splits an absolute URL into URL_ORIGIN and URL_PATH, which keeps the query.
split_url() {
  local url='^([Hh][Tt][Tt][Pp][Ss]?://([A-Za-z0-9._-]+|\[[0-9A-Fa-f:]+\])(:[0-9]+)?)([/?#].*)?$'
  [[ $1 =~ $url ]] || return 1
  URL_PATH=${BASH_REMATCH[4]%%#*}
  URL_PATH=/${URL_PATH#/}
  URL_ORIGIN=$(lower "${BASH_REMATCH[1]}")
  case $URL_ORIGIN in http://*:80 | https://*:443) URL_ORIGIN=${URL_ORIGIN%:*} ;; esac
}

# Sets URL_PATH for a link into the site or its canonical origin; fails for any other.
own_path() {
  case $1 in
    //*) own_path "${SITE%%:*}:$1" ;;
    /*) URL_PATH=${1%%#*} ;;
    *) split_url "$1" && [[ $URL_ORIGIN == "$SITE" || $URL_ORIGIN == "$CANONICAL" ]] ;;
  esac
}

is_staging() { [[ $SITE != "$CANONICAL" ]]; }

# ---- Requests

# Requests a path of the site, and sets ASKED, STATUS (000 for no answer), LOCATION and the headers below.
# curl ignores .curlrc and follows no redirect, so a --header cannot reach another host.
request() {
  local path answer
  path=$(encode "$1")
  [[ $path != "${ASKED-}" ]] || return 0 # it is the last reply
  ASKED=$path
  shift
  : >"$TMP/headers"
  : >"$TMP/body"
  answer=$(curl -q --silent --show-error --globoff --compressed --user-agent blogzone-verify \
    --max-time "$TIMEOUT" --max-filesize "$MAX_BYTES" ${HEADERS[@]+"${HEADERS[@]}"} "$@" \
    --dump-header "$TMP/headers" --output "$TMP/body" --write-out '%{http_code} %{redirect_url}' \
    --url "$SITE$ASKED" 2>"$TMP/error") || answer="000 "
  STATUS=${answer%% *} LOCATION=${answer#* }
  read_reply_headers
  # One tag to a line, without its "<", and followed by its text.
  tr '\000\r\n\t<' '    \n' <"$TMP/body" >"$TMP/tags"
}

read_reply_headers() {
  local name value
  TYPE='' CACHE_CONTROL='' ROBOTS_HEADER='' VERCEL_CACHE='' SERVER=''
  while IFS=$': \r' read -r name value; do
    value=${value%$'\r'}
    case $name in
      content-type) TYPE=$value ;;
      cache-control) CACHE_CONTROL+=${CACHE_CONTROL:+, }$value ;;
      x-robots-tag) ROBOTS_HEADER+=${ROBOTS_HEADER:+, }$value ;;
      x-vercel-cache) VERCEL_CACHE=$value ;;
      server) SERVER=$value ;;
    esac
  done < <(tr '[:upper:]' '[:lower:]' <"$TMP/headers")
}

# The rest of this section reads the last reply.
body() { tr -d '\000' <"$TMP/body"; }
body_has() { grep -q -E "$1" "$TMP/body"; }
json_field() { body | sed -n -E 's/.*"'"$1"'": ?"(([^"\\]|\\.)*)".*/\1/p' | sed -e 's/\\"/"/g' -e 1q; }

has_tag() { grep -q -E "^$1" "$TMP/tags"; }
UNESCAPE="s/^ *//; s/ *\$//; s/&apos;/'/g; s/&#x27;/'/g; s/&amp;/\\&/g"
text_of() { sed -e "/^$1>/!d" -e "s/^$1>//; $UNESCAPE" "$TMP/tags"; }

# Prints an attribute of the tags that match a pattern. A third argument is the tag to stop at.
attribute() {
  sed -n -E -e "${3:+/^$3>/q}" -e "/^$1/!d" -e "/^[^>]* $2=\"/!d" -e "s/^[^>]* $2=\"([^\"]*)\".*/\\1/; $UNESCAPE; p" "$TMP/tags"
}
head_attribute() { attribute "$1" "$2" '\/head'; }

is_blog_page() { has_tag 'meta name="generator" content="Blogzone"'; }
is_spa_shell() { [[ $STATUS == 200 && $TYPE == text/html* ]] && ! is_blog_page; }
is_protected() { [[ $STATUS == 40[13] || $LOCATION == https://vercel.com/sso* || $LOCATION == https://vercel.com/login* ]]; }

# ---- Results

conclude() { STATE=$1 MESSAGE=$2 FIX=${3-}; }
pass() { conclude pass "$1"; }
skip() { conclude skip "$1"; }
warn() { conclude warn "$1" "$2"; }
fail() {
  conclude fail "$1" "$2"
  return 1
}

# Text that is safe to print: short, ASCII, and without a --header's value that the server echoed.
shown() {
  local text=${1:0:2000} secret
  for secret in ${SECRETS[@]+"${SECRETS[@]}"}; do text=${text//"$secret"/[hidden]}; done
  ((${#text} <= 500)) || text="${text:0:500}..."
  printable "$text"
}

json_string() { printf '"%s"' "$(shown "$1" | sed 's/["\\]/\\&/g')"; }

report() {
  if ((JSON)); then
    RESULTS+="${RESULTS:+,}"$'\n'"  {\"name\":\"$1\",\"status\":\"$STATE\",\"message\":$(json_string "$MESSAGE")"
    RESULTS+="${FIX:+,\"fix\":$(json_string "$FIX")}}"
  else
    printf '%s  %-15s %s\n' "$(tr '[:lower:]' '[:upper:]' <<<"$STATE")" "$1" "$(shown "$MESSAGE")"
    [[ -z $FIX ]] || printf '      %-15s Fix: %s\n' "" "$(shown "$FIX")"
  fi
}

summarise() {
  local ok=true
  ((FAILED == 0)) || ok=false
  if ((JSON)); then
    printf '{"site":"%s","canonical":"%s","ok":%s,"failed":%d,"checks":[%s\n]}\n' "$SITE" "$CANONICAL" $ok "$FAILED" "$RESULTS"
  elif $ok; then
    printf '\n%s passed.\n' "$SITE"
  else
    printf '\n%s failed %d of the checks.\n' "$SITE" "$FAILED"
  fi
}

# ---- What several checks expect of the last reply

expect_200() {
  case $STATUS in
    200) ;;
    000) fail "$ASKED got no whole answer: $(cat "$TMP/error")" "$FIX_ZONE For a slow site, raise --timeout." ;;
    3??) fail "$ASKED answers $STATUS to $LOCATION, not 200" "Forward it with a rewrite, not a redirect, and remove any redirect rule that matches it." ;;
    401 | 403) fail "$ASKED answers $STATUS" "Turn off Deployment Protection for the zone's production domain, or the firewall rule that refuses this path." ;;
    500 | 503) fail "$ASKED answers $STATUS" "Open $BLOG/api/health for the cause, and run blogzone doctor <wordpress-url>." ;;
    5??) fail "$ASKED answers $STATUS: the zone does not answer" "$FIX_ZONE" ;;
    *) fail "$ASKED answers $STATUS" "$1" ;;
  esac
}

# Takes the advice for a 404.
expect_from_zone() {
  expect_200 "$1" || return
  if is_spa_shell; then fail "$ASKED is answered by the SPA's shell, not by the blog" "$FIX_REWRITE"; fi
}

expect_page() {
  expect_from_zone "$1" || return
  is_blog_page || fail "$ASKED is not a page of the blog, but ${TYPE:-of no type}" "$FIX_ZONE"
}

expect_canonical() {
  local found
  found=$(head_attribute 'link [^>]*rel="canonical"' href)
  [[ -n $found ]] || fail "$ASKED has no canonical link in its <head>" "Restore the page's metadata in the zone." || return
  [[ $found != *$'\n'* ]] || fail "$ASKED has more than one canonical link" "Remove the one that a layout or a proxy adds." || return
  split_url "$found" && [[ $URL_ORIGIN == "$CANONICAL" ]] ||
    fail "the canonical of $ASKED is $found, which is not on $CANONICAL" "$FIX_SITE_URL" || return
  [[ $(encode "$URL_PATH") == "$ASKED" ]] ||
    fail "the canonical of $ASKED is another page, $found" "Clear the post's canonical URL in Yoast, or check another post."
}

expect_indexable() {
  local noindex='(^|,|bot:)[[:space:]]*none|noindex' meta
  meta=$(head_attribute 'meta [^>]*name="(robots|googlebot)"' content)
  if [[ $(lower "$meta") =~ $noindex ]]; then
    fail "$ASKED has a robots meta tag that says noindex" "Unset BLOG_NOINDEX on the zone, and allow search engines in the post's Yoast settings."
  elif [[ $ROBOTS_HEADER =~ $noindex ]]; then
    fail "$ASKED is sent with X-Robots-Tag: $ROBOTS_HEADER" \
      "Vercel adds this to preview and protected deployments: link the zone's production domain (blogzone link <zone-url> --site $CANONICAL), and unset BLOG_NOINDEX."
  fi
}

# Takes a pattern for the name of the root element.
expect_xml() {
  expect_from_zone "$FIX_REWRITE" || return
  local fix="The zone sends it whole, as XML: look for a proxy or a static file that replaces it."
  [[ $TYPE == *xml* ]] || fail "$ASKED is sent as ${TYPE:-no type}, not as XML" "$fix" || return
  has_tag "($1)[ >/]" || fail "$ASKED has no <$1> element" "$fix" || return
  tail -n 1 "$TMP/tags" | grep -q -E "^(/($1)|($1)[^>]*/)> *\$" || fail "$ASKED is cut short" "$fix" || return
  [[ $(tr -d -c '\000-\010\013\014\016-\037' <"$TMP/body" | wc -c) -eq 0 ]] ||
    fail "$ASKED holds a control character, which XML forbids" "$fix"
}

# Takes a file of the URLs that the last reply lists.
expect_blog_urls() {
  local stray
  stray=$(awk -v blog="$CANONICAL$BLOG" 'index($0 "/", blog "/") != 1 { print "\"" $0 "\""; exit }' "$1")
  [[ -z $stray ]] || fail "$ASKED lists $stray, which is not below $CANONICAL$BLOG" "$FIX_SITE_URL"
}

# Requests a static file, and takes a pattern for its type and the advice for an error.
expect_file() {
  request "$1"
  [[ $STATUS != 4?? && $STATUS != 500 ]] || fail "$ASKED answers $STATUS" "$3" || return
  expect_from_zone "$3" || return
  [[ $TYPE =~ $2 ]] || fail "$ASKED is sent as ${TYPE:-no type}" "$3"
}

needs_blog() {
  ((BLOG_IS_UP)) && return
  skip "needs a working $BLOG"
  return 1
}

# The index, and the post if there is a working one.
main_pages() { printf '%s\n' "$BLOG" ${WORKING_POST:+"$WORKING_POST"}; }

# ---- The checks

# Sets BLOG to the blog's path: as the zone says, or /blog if it does not. POST then becomes a path below it.
find_blog() {
  local path='^(/[a-z0-9][a-z0-9_-]*)+$'
  request /_next/static/blogzone/base-path
  BLOG=$(head -c 100 "$TMP/body" | tr -d '\000')
  [[ $STATUS == 200 && $BLOG =~ $path ]] || BLOG=/blog
  [[ $ADDRESS_PATH != "$BLOG"/?* ]] || POST=$ADDRESS_PATH
  [[ $POST == "$BLOG"/* || -z $POST ]] || POST=$BLOG$POST
  POST=${POST%/}
  [[ $POST != "$BLOG" ]] || POST=''
}

check_site() {
  request /
  local home=$STATUS
  HOME_SERVER=$SERVER
  [[ $home != 000 ]] || fail "no answer from $SITE: $(cat "$TMP/error")" "Check the address, and that the site is running." || return
  find_blog
  request /
  # A home page may well be closed, or lead elsewhere. It is the whole site only if the blog does the same.
  [[ $home == 200 ]] || request "$BLOG"
  if [[ $STATUS == "$home" ]] && is_protected; then
    fail "the site is behind deployment protection ($STATUS), which also keeps search engines out" \
      "Turn protection off for production. For a preview, pass --header 'x-vercel-protection-bypass: <secret>'."
  elif [[ $STATUS == "$home" && $STATUS == 3?? ]] && split_url "$LOCATION" && [[ $URL_ORIGIN != "$SITE" ]]; then
    fail "the whole site redirects to $URL_ORIGIN" "Check that address instead, if it is your main domain."
  else
    SITE_IS_UP=1
    [[ $home != 404 && $home != 5?? ]] || fail "the SPA's home page answers $home" "Build and deploy the SPA, and check its output directory." || return
    pass "$SITE answers"
  fi
}

check_index() {
  request "$BLOG"
  expect_page "$FIX_REWRITE" || return
  BLOG_IS_UP=1
  # Cloudflare answers a browser's navigation with the SPA, and runs the Worker for curl.
  ASKED=''
  request "$BLOG" --header 'Sec-Fetch-Mode: navigate'
  ! is_spa_shell || fail "a browser gets the SPA's shell at $BLOG, though other clients get the blog" \
    "On Cloudflare, run blogzone link, which lists the blog in assets.run_worker_first. Then deploy the SPA." || return
  pass "$BLOG is the blog, not the SPA's shell"
}

# Takes the last reply for a health report. Passwords and forms are limited for each reader's address.
expect_readers_told_apart() {
  local seen doubt again cause="the zone cannot tell readers apart"
  local fix="Set BLOG_READER_HEADER on the zone to the header in which the outermost proxy gives the reader's address."
  seen=$(json_field seenAs) doubt=$(json_field doubt)
  pass "the zone reaches WordPress and its cache${seen:+, and takes you for the reader at $seen}"
  [[ -z $doubt ]] || { warn "$cause, so they share one limit on passwords and forms" "$doubt" && return; }
  [[ -n $seen ]] || return 0
  ASKED=''
  request "$BLOG/api/health" --header "X-Forwarded-For: $INVENTED_ADDRESS"
  again=$(json_field seenAs)
  if [[ $again == "$INVENTED_ADDRESS" ]]; then
    is_local "$SITE" || warn "$cause: it believes any address that they claim" "Put it behind a proxy that adds the reader's address to X-Forwarded-For."
  elif [[ -n $again && $again != "$seen" ]]; then
    warn "$cause: it took you for $seen, and then for $again" "Unless both are yours, they are a proxy's. $fix"
  fi
}

# Cached pages outlive WordPress, so only this check sees a zone that cannot reach it.
check_health() {
  request "$BLOG/api/health"
  case $(json_field status) in
    ok) expect_readers_told_apart ;;
    degraded)
      local cause fix
      cause=$(json_field cause) fix=$(json_field fix)
      fail "the zone is degraded${cause:+: $cause}" "${fix:-Open $BLOG/api/health, and check WP_BASE_URL and REDIS_URL on the zone.}"
      ;;
    *) needs_blog && warn "$ASKED answers $STATUS with no health report" "Forward all of $BLOG to the zone." ;;
  esac
}

# Adds the URLs of the last reply, a sitemap, to $TMP/urls.
read_sitemap() {
  local date='^[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.]{5,}(Z|[+-][0-9]{2}:[0-9]{2}))?$' odd
  local fix="Serve the zone's own sitemap: remove any static file or rule that replaces it."
  text_of loc >"$TMP/locs"
  cat "$TMP/locs" >>"$TMP/urls"
  alternates >>"$TMP/listed-alternates"
  expect_blog_urls "$TMP/locs" || return
  (($(wc -l <"$TMP/locs") <= MAX_SITEMAP_URLS)) || fail "$ASKED lists more than $MAX_SITEMAP_URLS URLs" "$fix" || return
  if body | sed -E 's/&(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);//g' | grep -q '&'; then
    fail "$ASKED holds an unescaped &, which XML forbids" "$fix" || return
  fi
  odd=$(text_of lastmod | grep -v -E "$date" | sed 1q)
  [[ -z $odd ]] || fail "$ASKED has the lastmod $odd, which is not a date with a time zone" "$fix"
}

read_sitemap_index() {
  local part
  text_of loc >"$TMP/parts"
  expect_blog_urls "$TMP/parts" || return
  (($(wc -l <"$TMP/parts") <= MAX_SITEMAP_PARTS)) ||
    fail "$ASKED has more than the $MAX_SITEMAP_PARTS parts that can be checked" "Check that it is the zone's own sitemap." || return
  while IFS= read -r part; do
    request "${part#"$CANONICAL"}"
    expect_xml urlset && read_sitemap || return
  done <"$TMP/parts"
}

check_sitemap() {
  needs_blog || return
  request "$BLOG/sitemap.xml"
  expect_xml 'urlset|sitemapindex' || return
  if has_tag sitemapindex; then read_sitemap_index; else read_sitemap; fi || return
  SITEMAP_IS_SOUND=1
  pass "sound, with $(plural "$(wc -l <"$TMP/urls")" URL), all on $CANONICAL"
}

sitemap_paths() { sed -n "s|^https*://[^/]*\($BLOG\)|\1|p" "$TMP/urls"; }
# The blog's own path in each language is left out too.
listed_post() {
  awk -v site="$CANONICAL" -v blog="$BLOG" '$1 == site blog { print substr($3, length(site) + 1) }' "$TMP/listed-alternates" >"$TMP/roots"
  echo "$BLOG" >>"$TMP/roots"
  sitemap_paths | grep -v -x -F -f "$TMP/roots" | grep "^$BLOG/." | grep -v -E "^$BLOG/(category|tag|author|page)/" | sed 1q
}

check_post() {
  needs_blog || return
  local post=${POST:-$(listed_post)}
  if [[ -z $post ]]; then
    skip "no post was found in the sitemap; to check one, give its slug"
    return
  fi
  request "$post"
  expect_page "Check that the post is published, and that vercel.json forwards every path below $BLOG." || return
  WORKING_POST=$ASKED
  pass "$ASKED answers 200"
}

check_canonical() {
  needs_blog || return
  local page
  while IFS= read -r page; do
    request "$page"
    expect_canonical || return
  done < <(main_pages)
  pass "one canonical link, on $CANONICAL"
}

check_trailing_slash() {
  needs_blog || return
  local page note='' fix="Forward \"$BLOG:rest(/.*)?\" to the zone untouched: \"$BLOG/:path*\" misses a trailing slash."
  while IFS= read -r page; do
    request "$page/?from=verify"
    # Netlify's rules cannot tell /blog/ from /blog, so the zone never sees that slash.
    if [[ $HOME_SERVER == netlify && $page == "$BLOG" && $STATUS == 200 ]] && is_blog_page; then
      note="; Netlify serves $BLOG/ as $BLOG"
      continue
    fi
    [[ $STATUS == 308 ]] || fail "$page/ answers $STATUS, not 308" "$fix" || return
    own_path "$LOCATION" ||
      fail "$page/ redirects off the main domain, to $LOCATION" "Let the zone's relative Location through the proxy unchanged." || return
    [[ $(encode "$URL_PATH") == "$page?from=verify" ]] ||
      fail "$ASKED redirects to $URL_PATH, not to $page?from=verify" "$fix" || return
  done < <(main_pages)
  pass "one 308, which keeps the query$note"
}

# Follows the redirects from a path for as long as they stay on the site.
expect_short_redirect() {
  local trail=$1 hops=0
  request "$1"
  while [[ $STATUS == 3?? ]]; do
    own_path "$LOCATION" || fail "$trail redirects off the main domain, to $LOCATION" \
      "Use a rewrite to the zone, not a redirect, and set PUBLIC_SITE_URL on the zone to the main domain." || return
    [[ " $trail " != *" $URL_PATH "* ]] && ((++hops <= MAX_REDIRECTS)) || fail "a redirect loop: $trail -> $URL_PATH" \
      "Two rules undo each other: do not add a trailing slash in vercel.json, or in the destination of a rewrite." || return
    trail+=" -> $URL_PATH"
    request "$URL_PATH"
  done
  ((hops <= 1)) || fail "a chain of $hops redirects: $trail" "Remove the redirect rules that match $BLOG: the zone needs one step for any spelling."
}

check_redirects() {
  local path
  for path in "$BLOG" "$BLOG/" "$BLOG/page/1" "$BLOG/feed" ${WORKING_POST:+"$WORKING_POST/"}; do
    expect_short_redirect "$path" || return
    needs_blog || return
  done
  pass "no loop, no chain, none to another host"
}

# A staging copy should stay out of search engines, so there it is no failure.
excuse_staging() {
  if is_staging; then warn "$MESSAGE" "That is right for a staging copy. Check $CANONICAL itself after the release."; fi
}

check_indexable() {
  needs_blog || return
  local page
  while IFS= read -r page; do
    request "$page"
    expect_indexable || {
      excuse_staging
      return
    }
  done < <(main_pages)
  pass "X-Robots-Tag and the meta tag allow indexing"
}

# Prints the line of robots.txt that closes a path to a crawler. As in RFC 9309, the crawler's own
# group replaces the one for *, the longest rule wins, and Allow wins a tie.
blocking_rule() {
  body | tr -d '\357\273\277' | tr '\r' '\n' | CRAWLER=$1 PAGE=$2 awk '
    function matches(rule, rest,   count, piece, i, at) {
      if (sub(/\$$/, "\n", rule)) rest = rest "\n"
      count = split(rule, piece, "*")
      for (i = 1; i <= count; i++) {
        if (piece[i] == "") continue
        at = index(rest, piece[i])
        if (!at || (i == 1 && at != 1)) return 0
        rest = substr(rest, at + length(piece[i]))
      }
      return 1
    }
    {
      sub(/#.*/, ""); key = tolower($0); value = $0
      sub(/:.*/, "", key); sub(/^[^:]*:/, "", value); gsub(/[ \t]/, "", key); gsub(/[ \t]/, "", value)
    }
    key == "user-agent" { if (rules) split("", group); rules = 0; group[tolower(value)]; named[tolower(value)] }
    key == "allow" || key == "disallow" {
      rules = 1; weight = 2 * length(value) + (key == "allow")
      if (value != "" && matches(value, ENVIRON["PAGE"]))
        for (agent in group) if (weight > best[agent]) { best[agent] = weight; blocks[agent] = key == "allow" ? "" : $0 }
    }
    END { print blocks[(ENVIRON["CRAWLER"] in named) ? ENVIRON["CRAWLER"] : "*"] }'
}

expect_crawlable() {
  local crawler path rule
  for crawler in googlebot bingbot; do
    for path in "$BLOG" ${WORKING_POST:+"$WORKING_POST"} "$BLOG/sitemap.xml" /_next/static/ /_next/image; do
      rule=$(blocking_rule $crawler "$path")
      [[ -z $rule ]] || fail "robots.txt closes $path to $crawler with \"$rule\"" "Remove that rule, or add Allow: $BLOG and Allow: /_next/ to its group." || return
    done
  done
}

check_robots_txt() {
  local line="Sitemap: $CANONICAL$BLOG/sitemap.xml"
  request /robots.txt
  if [[ $STATUS == 5?? || $STATUS == 000 ]]; then
    needs_blog && fail "/robots.txt answers $STATUS, so crawlers keep off the whole site" "Serve it with status 200, as a file of the app: blogzone link --site $CANONICAL writes one."
  elif [[ $STATUS != 200 ]] || is_spa_shell; then
    warn "there is no robots.txt to name the sitemap" "Run blogzone link --site $CANONICAL, which writes the file with the line \"$line\"."
  elif ! expect_crawlable; then
    excuse_staging
  elif body | grep -i '^ *sitemap *:' | grep -q -F "$CANONICAL$BLOG/sitemap.xml"; then
    pass "allows the blog and names its sitemap"
  elif is_local "$CANONICAL"; then
    pass "allows the blog; it can name the sitemap only on the main domain"
  else
    warn "robots.txt does not name the blog's sitemap" "Run blogzone link --site $CANONICAL, which adds the line \"$line\"."
  fi
}

asset_urls() { { attribute link href && attribute script src; } | grep /_next/static/ | sort -u; }

check_assets() {
  needs_blog || return
  local url type count=0 fix="Forward /_next to the same zone as $BLOG in vercel.json, and deploy the zone's static files with it."
  request "${WORKING_POST:-$BLOG}"
  asset_urls >"$TMP/assets"
  while IFS= read -r url; do
    own_path "$url" || fail "the page loads $url from another host" "Remove assetPrefix from the zone: /_next is served by the main domain." || return
    case ${URL_PATH%%\?*} in *.css) type=css ;; *.js) type=javascript ;; *) type=. ;; esac
    expect_file "$URL_PATH" $type "$fix" || return
    WORKING_ASSET=$ASKED count=$((count + 1))
  done <"$TMP/assets"
  ((count)) || fail "$ASKED names no /_next asset, so it has no styles" "Build and deploy the zone again." || return
  pass "loaded $(plural "$count" "/_next asset")"
}

image_urls() { head_attribute 'meta [^>]*property="og:image"' content && attribute img src; }

check_images() {
  needs_blog || return
  local url count=0
  request "$BLOG"
  image_urls >"$TMP/images"
  request "${WORKING_POST:-$BLOG}"
  while IFS= read -r url && ((count < MAX_IMAGES)); do
    own_path "$url" || continue
    expect_file "$URL_PATH" ^image/ "Check that the zone can download the original, and that its host is WordPress's or in BLOG_IMAGE_HOSTS." || return
    count=$((count + 1))
  done < <(image_urls | cat - "$TMP/images" | awk '!seen[$0]++')
  if ((count)); then pass "loaded $(plural "$count" image)"; else skip "the pages show no image from this site"; fi
}

check_not_found() {
  needs_blog || return
  request "$BLOG/no-such-post-$RANDOM$RANDOM"
  case $STATUS in
    404) pass "a missing post is a 404" ;;
    200 | 3??) fail "a soft 404: $ASKED answers $STATUS" "Let the zone's 404 through: remove the fallback or error page that replaces it below $BLOG." ;;
    *) expect_200 "$FIX_ZONE" ;;
  esac
}

# Prints the seconds of a directive in the last reply's Cache-Control, or 0.
cache_seconds() {
  local directive="(^|[ ,])$1=([0-9]{1,12})"
  if [[ $CACHE_CONTROL =~ $directive ]]; then echo $((10#${BASH_REMATCH[2]})); else echo 0; fi
}

expect_short_cache() {
  local value=$CACHE_CONTROL fix="Remove the Cache-Control rule that matches $BLOG from vercel.json or the proxy: the zone sets its own."
  if [[ $value == *no-store* || $value == *private* ]]; then
    fail "$ASKED cannot be cached: $value" "$fix"
  elif (($(cache_seconds max-age) > 600 || $(cache_seconds s-maxage) > 86400)); then
    fail "$ASKED is cached for so long that edits will not show: $value" "$fix"
  elif [[ $value != *s-maxage=* && -z $VERCEL_CACHE ]]; then # Vercel's CDN uses s-maxage, then strips it
    fail "$ASKED has no s-maxage, so no CDN keeps it: ${value:-no Cache-Control}" "$fix"
  fi
}

check_cache() {
  needs_blog || return
  local page
  for page in "$BLOG" ${WORKING_POST:+"$WORKING_POST"} ${SITEMAP_IS_SOUND:+"$BLOG/sitemap.xml"}; do
    request "$page"
    expect_short_cache || return
  done
  if [[ -n $WORKING_ASSET ]]; then
    request "$WORKING_ASSET"
    (($(cache_seconds max-age) >= 86400)) || fail "browsers do not keep $ASKED: $CACHE_CONTROL" \
      "Remove the Cache-Control rule that matches /_next/static from vercel.json or the proxy." || return
  fi
  pass "pages are cached briefly, and assets for long"
}

check_feed() {
  needs_blog || return
  request "$BLOG/feed.xml"
  expect_xml rss || return
  text_of link >"$TMP/links"
  expect_blog_urls "$TMP/links" || return
  FEED_IS_SOUND=1
  pass "RSS with $(plural "$(grep -c '^item>' "$TMP/tags")" item), all on $CANONICAL"
}

# Sets MESSAGE and FIX to why a page asks to be left out of the sitemap; fails if it does not ask.
explain_absence() {
  request "$1"
  if [[ $STATUS == 3?? || $STATUS == 410 || $STATUS == 451 ]]; then
    conclude fail "$ASKED answers $STATUS" "Remove the redirect rule that matches it, or unpublish the post."
    return
  fi
  [[ $STATUS == 200 ]] || return 1
  local canonical
  canonical=$(head_attribute 'link [^>]*rel="canonical"' href)
  if [[ $(encode "$canonical") != "$CANONICAL$ASKED" ]]; then
    conclude fail "the canonical of $ASKED is $canonical" "Clear its canonical URL in Yoast, and run blogzone doctor <wordpress-url>."
  else
    ! expect_indexable
  fi
}

# The feed holds the newest published posts, whatever Yoast says of them, so it shows what the sitemap lacks.
check_coverage() {
  if [[ -z $SITEMAP_IS_SOUND || -z $FEED_IS_SOUND ]]; then
    skip "needs a sound sitemap and feed"
    return
  fi
  local url total missing problem advice lost=0 example
  grep -v -x -F "$CANONICAL$BLOG" "$TMP/links" >"$TMP/newest"
  awk 'FILENAME == ARGV[1] { listed[$0]; next } !($0 in listed)' "$TMP/urls" "$TMP/newest" >"$TMP/missing"
  total=$(($(wc -l <"$TMP/newest"))) missing=$(($(wc -l <"$TMP/missing")))
  while IFS= read -r url; do
    explain_absence "${url#"$CANONICAL"}" || lost=$((lost + 1)) example=$ASKED
  done <"$TMP/missing"
  if ((lost)); then
    MESSAGE="the sitemap lacks $(plural "$lost" post) of the feed for no reason, such as $example"
    FIX="If that was published in the last minutes, check again. Otherwise press Refresh everything in the WordPress plugin."
    # One may be newer than a cache's copy of the sitemap.
    if ((lost == 1)) && [[ -n $(listed_post) ]]; then warn "$MESSAGE" "$FIX"; else fail "$MESSAGE" "$FIX"; fi
    return
  fi
  if ((2 * missing <= total)); then
    pass "the sitemap has $((total - missing)) of the $total newest posts, which is all that ask to be found"
    return
  fi
  request "$BLOG/api/health"
  problem=$(json_field problem) advice=$(json_field advice)
  MESSAGE=${problem:-"The sitemap leaves out $missing of the $total newest posts: $MESSAGE"} FIX=${advice:-$FIX}
  if ((missing < total)); then warn "$MESSAGE" "$FIX"; else fail "$MESSAGE" "$FIX"; fi
}

# The body is a ping, which changes nothing even where it is wrongly accepted.
check_webhook() {
  needs_blog || return
  request "$BLOG/api/revalidate" --header 'Content-Type: application/json' --data '{"id":"verify","changes":[]}'
  case "$STATUS $TYPE" in
    401\ *json*) pass "an unsigned webhook is refused" ;;
    404\ *json*) warn "the webhook is off, so edits take minutes to show" "Set the same BLOG_SECRET on the zone and in the WordPress plugin." ;;
    2??\ text/html*) fail "a webhook is answered by the SPA's shell" "$FIX_REWRITE" ;;
    2*) fail "an unsigned webhook is accepted with $STATUS" "Anyone can empty the cache: deploy a zone that checks the signature, with BLOG_SECRET set." ;;
    *) fail "an unsigned webhook gets $STATUS, not the zone's 401" "Let POST $BLOG/api/revalidate through the firewall and the proxy to the zone." ;;
  esac
}

sampled_paths() {
  sitemap_paths | awk -v want="$SAMPLE" -v total="$(($(wc -l <"$TMP/urls")))" \
    'want == "all" || int(NR * want / total) > int((NR - 1) * want / total)'
}

expect_listed_page() {
  request "$1"
  expect_page "The sitemap lists a page that is gone: press Refresh everything in the WordPress plugin." || return
  note_languages
  expect_canonical && { is_staging || expect_indexable; }
}

check_pages() {
  local path count=0 bad=0 silent=0 first first_fix
  while IFS= read -r path && ((silent < 3)); do
    if ((++count % 100 == 0)); then echo "      $count pages checked" >&2; fi
    expect_listed_page "$path" && continue
    ((bad++)) || first=$MESSAGE first_fix=$FIX
    [[ $STATUS != 000 ]] || silent=$((silent + 1))
  done < <([[ -z $SITEMAP_IS_SOUND ]] || sampled_paths)
  ((bad == 0)) || fail "$bad of $count sitemap pages are wrong; the first: $first" "$first_fix" || return
  if ((count)); then pass "$(plural "$count" page) of the sitemap: 200, and canonical"; else skip "needs a sound sitemap with pages in it"; fi
}

# Prints "page hreflang href" for each alternate of the last reply: a sitemap, or the head of the page that is given.
alternates() {
  PAGE=${1-} awk '
    function value(name) {
      return match(tolower($0), " " name "=\"[^\"]*\"") ? substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 4) : ""
    }
    BEGIN { page = ENVIRON["PAGE"] }
    /^\/head>/ { exit }
    /^loc>/ { page = substr($0, 5); gsub(/ /, "", page) }
    /^(xhtml:)?link / && value("rel") == "alternate" && value("hreflang") != "" { print page, value("hreflang"), value("href") }
  ' "$TMP/tags"
}

note_languages() {
  echo "$CANONICAL$ASKED $(attribute 'html ' lang | sed 1q)" >>"$TMP/languages"
  alternates "$CANONICAL$ASKED" >>"$TMP/alternates"
}

# Requests the translations that the sample left out.
read_translations() {
  local page url
  awk 'FILENAME == ARGV[1] { seen[$1]; next } !($3 in seen) { seen[$3]; print $1, $3 }' "$TMP/languages" "$TMP/alternates" >"$TMP/unread"
  while read -r page url; do
    [[ $url/ == "$CANONICAL$BLOG"/* ]] ||
      fail "$page names the translation \"$url\", which is not below $CANONICAL$BLOG" "$FIX_SITE_URL" || return
    request "${url#"$CANONICAL"}"
    if ! { expect_page '' && expect_canonical && { is_staging || expect_indexable; }; }; then
      fail "$page names a translation that search engines will not take: $MESSAGE" "Publish that translation and let it be indexed, or unlink it in WordPress."
      return
    fi
    note_languages
  done <"$TMP/unread"
}

# Prints the first fault in what the pages and the sitemap say of translations: its kind, then its cause.
hreflang_fault() {
  awk '
    function fault(kind, cause) { print kind, cause; exit }
    function stem(code) { sub(/-.*/, "", code); return tolower(code) }
    FILENAME == ARGV[1] { if (!($1 in lang)) pages[++count] = $1; lang[$1] = $2; next }
    FILENAME == ARGV[2] { listed[$1]; next }
    FILENAME == ARGV[3] { mapped[$1, $2] = $3; mapped_codes[$1] = mapped_codes[$1] " " $2; next }
    ($1, $2) in head && head[$1, $2] != $3 { twice[$1] = $2 }
    { head[$1, $2] = $3; codes[$1] = codes[$1] " " $2; if ($2 != "x-default") names[$1, $3] = $2 }
    END {
      for (p = 1; p <= count; p++) {
        page = pages[p]
        for (c = split(codes[page], code, " "); c; c--) {
          if (code[c] !~ /^(x-default|[a-z][a-z][a-z]?(-[A-Za-z0-9][A-Za-z0-9]+)*)$/) fault("code", page " has the hreflang \"" code[c] "\", which is no language tag")
        }
        if (page in twice) fault("code", page " names two pages as its " twice[page] " version")
        if (codes[page] == "") continue
        if (!((page, page) in names)) fault("head", page " does not name itself among its hreflang links")
        if (!((page, "x-default") in head)) fault("head", page " has hreflang links, but no x-default")
        if (stem(lang[page]) != stem(names[page, page])) fault("lang", page " has <html lang=\"" lang[page] "\">, but the hreflang " names[page, page])
      }
      for (p = 1; p <= count; p++) {
        page = pages[p]
        for (c = split(codes[page], code, " "); c; c--) {
          other = head[page, code[c]]
          if (code[c] == "x-default" || !(other in lang)) continue
          if (!((other, page) in names)) fault("stale", page " names " other " as its translation, which does not name it back")
          if (names[other, other] != code[c]) fault("stale", page " calls " other " " code[c] ", which calls itself " names[other, other])
        }
        if (page in listed) for (c = split(codes[page] mapped_codes[page], code, " "); c; c--) {
          if (head[page, code[c]] != mapped[page, code[c]])
            fault("stale", "the " code[c] " version of " page " is \"" head[page, code[c]] "\" in its head, but \"" mapped[page, code[c]] "\" in the sitemap")
        }
      }
    }' "$TMP/languages" "$TMP/urls" "$TMP/listed-alternates" "$TMP/alternates"
}

check_hreflang() {
  if [[ ! -s $TMP/languages ]]; then
    skip "needs a sound sitemap with pages in it"
    return
  fi
  local kind cause translated
  read_translations || return
  read -r kind cause < <(hreflang_fault)
  translated=$(cut -d ' ' -f 1 "$TMP/alternates" | sort -u | wc -l)
  case $kind in
    code) fail "$cause" "Give each language a locale of its own in Polylang or WPML, such as fr_FR." ;;
    head) fail "$cause" "The zone writes the whole set: remove the hreflang links that a component or a proxy adds or rewrites." ;;
    lang) fail "$cause" "Remove the component or the proxy rule that sets lang, and check the page's language in WordPress." ;;
    stale) fail "$cause" "One of them is an old copy: press Refresh everything in the WordPress plugin, and purge any CDN in front." ;;
    *)
      if ((translated)); then
        pass "$(plural "$translated" page) with translations: reciprocal, with x-default, and as in the sitemap"
      elif (($(cut -d ' ' -f 2 "$TMP/languages" | sort -u | wc -l) > 1)); then
        warn "the pages are in several languages, but none names a translation" "Link the translations in WordPress, and install the Blogzone plugin, which tells the zone of them."
      else
        pass "no page names a translation"
      fi
      ;;
  esac
}

# Requests the service worker that the home page registers, or one with a usual name.
request_service_worker() {
  local named path register="s/.*serviceWorker\.register( *[\"'\`]\.*\/*\([^\"'\`]*\)[\"'\`].*/\/\1/p"
  request /
  if body_has 'src="/registerSW.js"'; then request /registerSW.js; fi
  named=$(body | sed -n "$register" | sed 1q)
  for path in ${named:+"$named"} /sw.js /service-worker.js; do
    request "$path"
    [[ $STATUS == 200 && $TYPE == *javascript* ]] && return
  done
}

# Prints the regular expressions of Workbox's denylist or allowlist, translated for grep -E.
workbox_list() {
  body | tr '\r\n\t' '   ' | awk -v list="$1" '
    function print_array(text,   pattern) {
      while (match(text, /^[ ,]*\/([^\/\\[]|\\.|\[([^]\\]|\\.)*\])+\/[a-z]*/)) {
        pattern = substr(text, 1, RLENGTH); text = substr(text, RLENGTH + 1)
        sub(/^[ ,]*\//, "", pattern); sub(/\/[a-z]*$/, "", pattern)
        gsub(/\\\//, "/", pattern); gsub(/\(\?[:=]/, "(", pattern); gsub(/\\d/, "[0-9]", pattern)
        print pattern
      }
    }
    {
      count = split($0, after, "[{, ]\"?" list "\"? *: *")
      for (i = 2; i <= count; i++) {
        if (after[i] ~ /^\[/) print_array(substr(after[i], 2))
        else if (match(after[i], /^[A-Za-z_$][A-Za-z0-9_$]* *[,}]/)) { # a variable: read where it is set
          name = substr(after[i], 1, RLENGTH - 1); gsub(/ /, "", name); gsub(/\$/, "[$]", name)
          if (match($0, "[ ,;]" name " *= *\\[ */")) print_array(substr($0, RSTART + RLENGTH - 1))
        }
      }
    }'
}

is_listed() {
  local pattern
  while IFS= read -r pattern; do
    grep -q -E -e "$pattern" <<<"$2" 2>/dev/null && return
  done <"$TMP/$1"
  return 1
}

expect_denylist() {
  local path
  workbox_list denylist >"$TMP/denylist"
  workbox_list allowlist >"$TMP/allowlist"
  for path in "$BLOG" "$BLOG?s=words" "${WORKING_POST:-$BLOG/post}" "$BLOG/sitemap.xml"; do
    is_listed denylist "$path" && continue
    [[ -s $TMP/allowlist ]] && ! grep -q -F '(?!' "$TMP/allowlist" && ! is_listed allowlist "$path" && continue
    grep -q "(?!.*${BLOG##*/}" "$TMP/allowlist" && continue # grep has no lookahead: trust one that names the blog
    fail "$ASKED answers $path with the SPA's shell, for everyone who has visited before" \
      "Add /^${BLOG//\//\\/}(?:[/?]|\$)/ to navigateFallbackDenylist in the Vite config (blogzone adopt does), then deploy the SPA." || return
  done
}

check_service_worker() {
  if ! request_service_worker; then
    skip "no service worker was found"
  elif body_has 'NavigationRoute|denylist'; then
    expect_denylist && pass "$ASKED leaves $BLOG alone"
  elif body_has "[\"'\`]navigate[\"'\`]"; then
    warn "$ASKED handles navigations with code that this check cannot follow" "Make sure that it leaves $BLOG and all below it to the network."
  else
    pass "$ASKED has no navigation fallback"
  fi
}

check_placeholder() {
  if is_local "$SITE"; then
    skip "a local site does not use the zone's address in vercel.json"
  elif [[ ! -f $CONFIG ]]; then
    skip "there is no vercel.json here; name one with --config"
  elif tr -d '\000' <"$CONFIG" | grep -q -E "/${PLACEHOLDER//./[.]}([^A-Za-z0-9.-]|\$)"; then
    fail "$CONFIG still points at the placeholder https://$PLACEHOLDER" "Run blogzone link <zone-url>, commit what it changes and deploy the SPA."
  else
    pass "$CONFIG does not point at the placeholder"
  fi
}

# ---- The command line

refuse() {
  printf 'verify.sh: %s\nSee verify.sh --help.\n' "$(printable "$1")" >&2
  exit 2
}

# Sets URL_ORIGIN and URL_PATH from an address as people type it.
read_address() {
  local address
  address=$(trim "$2")
  [[ ${address#*://} != *:*@* ]] || refuse "$1 holds a password; send it with --header 'Authorization: ...'"
  if [[ $address != *://* ]]; then
    if is_private "$address"; then address=http://$address; else address=https://$address; fi
  fi
  split_url "$address" || refuse "$1 must be an http or https address, such as https://example.com, not \"$2\""
}

read_post() {
  local post
  post=$(trim "$1")
  if [[ $post == *://* ]]; then
    own_path "$post" || refuse "the post must be on $SITE, or be a slug"
    post=$URL_PATH
  fi
  post=${post%%[?#]*} post=${post#/}
  POST=/$post
}

read_header() {
  local field='^([A-Za-z0-9_-]+): *([!-~][ -~]*)$'
  [[ ${1%$'\r'} =~ $field ]] || refuse "--header must be one line like 'Name: value', and the value must not be empty"
  HEADERS+=(--header "${BASH_REMATCH[0]}")
  ((${#BASH_REMATCH[2]} < 8)) || SECRETS+=("${BASH_REMATCH[2]}")
}

read_option() {
  local count='^[1-9][0-9]{0,5}$'
  case $1 in --sample | --timeout) [[ $2 =~ $count ]] || refuse "$1 must be a whole number from 1 to 999999, not \"$2\"" ;; esac
  case $1 in
    --sample) SAMPLE=$2 ;;
    --timeout) TIMEOUT=$2 ;;
    --header) read_header "$2" ;;
    --canonical) read_address --canonical "$2" && CANONICAL=$URL_ORIGIN ;;
    --config) if [[ -f $2 ]]; then CONFIG=$2; else refuse "--config: there is no file $2"; fi ;;
    *) refuse "unknown option $1" ;;
  esac
}

read_arguments() {
  SAMPLE=5 TIMEOUT=20 JSON=0 CONFIG=vercel.json CANONICAL='' POST='' ADDRESS_PATH='' HEADERS=() SECRETS=()
  local words=()
  while (($#)); do
    case $1 in
      -h | --help) usage && exit 0 ;;
      --all) SAMPLE=all ;;
      --json) JSON=1 ;;
      --*=*) read_option "${1%%=*}" "${1#*=}" ;;
      --sample | --timeout | --header | --canonical | --config)
        (($# > 1)) || refuse "$1 needs a value"
        read_option "$1" "$2"
        shift
        ;;
      -*) refuse "unknown option $1" ;;
      *) words+=("$1") ;;
    esac
    shift
  done
  ((${#words[@]} > 0)) || refuse "give the site's URL, such as http://localhost:3000"
  ((${#words[@]} < 3)) || refuse "too many arguments; put a --header in quotes"
  read_address "the site's URL" "${words[0]}"
  SITE=$URL_ORIGIN CANONICAL=${CANONICAL:-$URL_ORIGIN}
  if ((${#words[@]} == 2)); then read_post "${words[1]}"; else ADDRESS_PATH=${URL_PATH%%\?*}; fi
}

main() {
  read_arguments "$@"
  command -v curl >/dev/null || refuse "curl is not installed"
  TMP=$(mktemp -d "${TMPDIR:-/tmp}/blogzone-verify.XXXXXX") || refuse "cannot make a temporary directory"
  trap 'rm -rf "$TMP"' EXIT
  touch "$TMP"/{urls,languages,alternates,listed-alternates}

  # What earlier checks learn for later ones.
  SITE_IS_UP=0 BLOG_IS_UP=0 SITEMAP_IS_SOUND='' FEED_IS_SOUND='' WORKING_POST='' WORKING_ASSET=''
  FAILED=0 RESULTS=''
  local check
  for check in $CHECKS; do
    conclude fail "the check did not finish" "Report this as a bug in verify.sh."
    "check_${check//-/_}"
    report "$check"
    [[ $STATE != fail ]] || FAILED=$((FAILED + 1))
    ((SITE_IS_UP)) || break
  done
  summarise
  ((SITE_IS_UP)) || return 3
  ((FAILED == 0))
}

main "$@"
