"""Builds a project with Sphinx and with st.doc, and lists what Sphinx's site has and ours lacks.

Usage: compare_with_sphinx.py ROOT SPHINX_BUILD ST_DOC...

Sphinx runs the conf.py in ROOT/docs, on a copy. Both the html and the dirhtml builder are compared,
by their pages, reading order, outlines, passages of text, anchors, inventory names and links.
"""
import collections, html.parser, pathlib, posixpath, re, shutil, subprocess, sys, tempfile, urllib.parse, zlib

BLOCKS = set("p pre li dt dd td th div h1 h2 h3 h4 h5 h6 caption figcaption summary label section".split())
VOID = set("img br hr input link meta col wbr source".split())
UNREAD = {"headerlink", "linenos", "math", "eqno", "sd-hide-link-text"}
# Each tool lays these out in its own way.
LAID_OUT = {"sig", "field-list", "toctree-wrapper", "todo-source"}
GENERATED = re.compile(r"(genindex|search|py-modindex)\b")
NUMBERED_ID = re.compile(r"(id|index-|tab-set-+(\d+-input-+)?)\d+$")

Element = collections.namedtuple("Element", "tag classes is_inside is_read")


def words_of(text):
    return re.findall(r"[^\W_]+|[“”‘’–—…]", text.lower())


class Page(html.parser.HTMLParser):
    """The document on a page, without the theme round it."""

    def __init__(self, text):
        super().__init__()
        self.words, self.passages, self.links, self.next = [], [], set(), None
        self.heading_levels = []
        self.ids = {}  # How many words come before each
        self.open, self.text = [Element(None, set(), False, True)], ""
        self.feed(text)

    def handle_starttag(self, tag, pairs):
        given, parent = dict(pairs), self.open[-1]
        classes = parent.classes | set((given.get("class") or "").split())
        is_inside = parent.is_inside or "data-pagefind-body" in given or given.get("role") == "main"
        is_read = parent.is_read and not classes & UNREAD and tag not in ("script", "style", "math", "svg")
        if given.get("rel") == "next":
            self.next = given["href"]
        if tag in BLOCKS or tag == "br":
            self.end_passage()
        if is_inside and re.fullmatch(r"h\d", tag):
            self.heading_levels.append(tag)
        if is_inside and given.get("id"):
            self.ids.setdefault(given["id"], len(self.words) + len(words_of(self.text)))
        if is_inside and is_read and tag == "a" and given.get("href"):
            self.links.add((given["href"], bool(classes & LAID_OUT)))
        if tag not in VOID:
            self.open.append(Element(tag, classes, is_inside, is_read))

    def handle_endtag(self, tag):
        if tag in BLOCKS:
            self.end_passage()
        if any(element.tag == tag for element in self.open):
            while self.open.pop().tag != tag:
                pass

    def handle_data(self, text):
        if self.open[-1].is_inside and self.open[-1].is_read:
            self.text += text

    def end_passage(self):
        text, self.text, classes = self.text, "", self.open[-1].classes
        self.words += words_of(text)
        if classes & LAID_OUT:  # Only a parameter's description is compared.
            text = text.partition(" – ")[2] if "field-list" in classes else ""
        if len(words_of(text)) >= 3:
            self.passages.append(" ".join(words_of(text)))


class Site:
    def __init__(self, folder):
        self.pages = {
            path.relative_to(folder).as_posix(): Page(path.read_text()) for path in sorted(folder.rglob("*.html"))
        }
        rows = zlib.decompress((folder / "objects.inv").read_bytes().split(b"\n", 4)[4]).decode().splitlines()
        entries = (re.match(r"(.+?)\s+(\S+:\S+)\s+-?\d+\s+?(\S*)", row).groups() for row in rows)
        self.names = {f"{role} {name}": address("", uri.replace("$", name)) for name, role, uri in entries}

    def place(self, target):
        """Where an address leads. Several ids may mark one place, and a page's top needs none."""
        path, _, id = (target or "").partition("#")
        return (path, self.pages[path].ids.get(id, id) or 0) if path in self.pages else None


def address(page, link):
    """A link as `path#id` from the top of the site, or as it is if it leads elsewhere."""
    url = urllib.parse.urlsplit(link)
    if url.scheme:
        return link
    path = posixpath.join(posixpath.dirname(page), url.path) if url.path or not page else page
    if path.endswith("/") or path == "":
        path += "index.html"
    return posixpath.normpath(path) + "#" + urllib.parse.unquote(url.fragment)


def answers(theirs, ours):
    """Yields a kind, a description and whether our site has it, for all that Sphinx's site has."""
    for path, wanted in theirs.pages.items():
        page = ours.pages.get(path)
        yield "pages", path, page is not None
        if page is None or GENERATED.match(path):
            continue
        if wanted.next:
            yield "order", f"{path} -> {wanted.next}", address(path, page.next or "") == address(path, wanted.next)
        yield "outline", path, page.heading_levels == wanted.heading_levels
        text = f" {' '.join(page.words)} "
        for passage in wanted.passages:
            yield "text", f"{path}: {passage}", f" {passage} " in text
        for id in wanted.ids:
            if not NUMBERED_ID.match(id):
                yield "anchors", f"{path}#{id}", id in page.ids
        targets = [address(path, link) for link, _ in page.links]
        places = {ours.place(target) or target for target in targets}
        for target in (address(path, link) for link, is_laid_out in wanted.links if not is_laid_out):
            if not NUMBERED_ID.match(target.partition("#")[2]):
                yield "links", f"{path} -> {target}", (ours.place(target) or target) in places
    for name, target in theirs.names.items():
        yield "names", name, ours.place(ours.names.get(name)) == ours.place(target) is not None
    for path in ours.pages:
        yield "no extra pages", path, path in theirs.pages or path == "404.html"


def main(root, sphinx_build, *st_doc):
    counts, misses = collections.Counter(), []
    for builder, options in ("html", []), ("dirhtml", ["--directory-urls"]):
        with tempfile.TemporaryDirectory() as scratch:
            copy, theirs, ours = (pathlib.Path(scratch, name) for name in ("copy", "theirs", "ours"))
            shutil.copytree(root, copy)
            # GitHub's page for a user, where sphinx-issues would link to that for the user's sponsors.
            has_issues = "sphinx_issues" in (copy / "docs/conf.py").read_text()
            users = ["-D", "issues_user_uri=https://github.com/{user}"] if has_issues else []
            subprocess.run([sphinx_build, "-qW", "-b", builder, *users, copy / "docs", theirs], check=True)
            subprocess.run([*st_doc, root, "--project", "--site", ours, *options], check=True)
            for kind, what, holds in answers(Site(theirs), Site(ours)):
                counts[kind] += 1
                if not holds:
                    misses.append(f"{builder}: {kind}: {what}")
    print(*misses, ", ".join(f"{kind}: {count}" for kind, count in counts.items()), sep="\n")
    print(f"{len(misses)} of {counts.total()} differ")
    return bool(misses) or len(counts) < 8


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
