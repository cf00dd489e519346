//! The shape of the source: the order of its layers, and what may import what.
#![cfg(not(target_arch = "wasm32"))]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use petgraph::algo::tarjan_scc;
use petgraph::graph::DiGraph;
use syn::{Item, UseTree, Visibility};

/// A layer imports only from those in earlier rows.
const LAYERS: &[&[&str]] = &[
    &["number", "parallel"],
    &["game"],
    &["solve"],
    &["analysis", "reduce"],
    &["answer"],
    &["explain"],
    &["format", "experiment"],
    &["render"],
    &["lesson"],
    &["session"],
    &["api", "app"],
    &["web", "cli"],
];

/// A path from the crate's root.
type Name = Vec<String>;

/// A file of `src` that is not only for tests.
#[derive(Default)]
struct Module {
    /// The code, without its comments and its tests.
    code: String,
    /// Each name that it imports or re-exports, and where from.
    imports: BTreeMap<String, Name>,
    reexports: BTreeSet<String>,
    types: Vec<String>,
}

static MODULES: LazyLock<BTreeMap<Name, Module>> = LazyLock::new(|| {
    let mut modules = BTreeMap::new();
    for layer in LAYERS.concat() {
        let (folder, name) = (Path::new("src").join(layer), vec![layer.into()]);
        if folder.is_dir() {
            read(&folder, name, &mut modules);
        } else {
            modules.insert(name.clone(), parse(&folder.with_extension("rs"), &name));
        }
    }
    modules
});

static IMPORTS: LazyLock<BTreeSet<(&Name, &Name)>> = LazyLock::new(|| imports(&MODULES));

fn read(folder: &Path, parent: Name, modules: &mut BTreeMap<Name, Module>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let name = [&parent[..], &[stem.into()]].concat();
        match stem {
            _ if stem.starts_with("test") => {}
            "mod" => drop(modules.insert(parent.clone(), parse(&path, &parent))),
            _ if path.is_dir() => read(&path, name, modules),
            _ => drop(modules.insert(name.clone(), parse(&path, &name))),
        }
    }
}

fn parse(path: &Path, name: &Name) -> Module {
    let text = std::fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {" && *line != "#[test]");
    let code = lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>();
    let mut module =
        Module { code: code.join("\n").replace("pub(in crate::", "pub(in "), ..Module::default() };
    for item in syn::parse_file(&text).unwrap().items {
        match item {
            Item::Use(item) => {
                for (alias, from) in flatten(&item.tree, name.clone()) {
                    if !matches!(item.vis, Visibility::Inherited) {
                        module.reexports.insert(alias.clone());
                    }
                    module.imports.insert(alias, from);
                }
            }
            Item::Struct(item) => module.types.push(item.ident.to_string()),
            Item::Enum(item) => module.types.push(item.ident.to_string()),
            Item::Trait(item) => module.types.push(item.ident.to_string()),
            Item::Type(item) => module.types.push(item.ident.to_string()),
            _ => {}
        }
    }
    module
}

/// What a `use` brings in. Another crate's items come out as unknown children of the module.
fn flatten(tree: &UseTree, at: Name) -> Vec<(String, Name)> {
    let step = |word: String| match word.as_str() {
        "crate" => Vec::new(),
        "super" => at[..at.len() - 1].to_vec(),
        "self" => at.clone(),
        _ => [&at[..], &[word]].concat(),
    };
    match tree {
        UseTree::Path(path) => flatten(&path.tree, step(path.ident.to_string())),
        UseTree::Group(group) => group.items.iter().flat_map(|t| flatten(t, at.clone())).collect(),
        UseTree::Name(leaf) => {
            let name = step(leaf.ident.to_string());
            vec![(name.last().unwrap().clone(), name)]
        }
        UseTree::Rename(leaf) => vec![(leaf.rename.to_string(), step(leaf.ident.to_string()))],
        UseTree::Glob(_) => vec![(at.join("::"), at)],
    }
}

/// The file that defines an item, behind any re-exports.
fn home<'m>(modules: &'m BTreeMap<Name, Module>, item: &[String]) -> Option<&'m Name> {
    let (name, module) = (1..=item.len()).rev().find_map(|n| modules.get_key_value(&item[..n]))?;
    match item.get(name.len()).and_then(|next| module.imports.get(next)) {
        Some(from) if !item.starts_with(from) => {
            home(modules, &[from, &item[name.len() + 1..]].concat())
        }
        _ => Some(name),
    }
}

/// Each file, with each other file whose items it uses.
fn imports(modules: &BTreeMap<Name, Module>) -> BTreeSet<(&Name, &Name)> {
    let mut found = BTreeSet::new();
    for (name, module) in modules {
        let used = module.imports.iter().filter(|(alias, _)| !module.reexports.contains(*alias));
        let mut items: Vec<Name> = used.map(|(_, from)| from.clone()).collect();
        // Paths that are written out in place: `crate::a::b`, `super::a`, `child::a`, `imported::a`.
        let code = module.code.split(';').filter(|statement| !statement.contains("use "));
        let words = code.flat_map(|c| c.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)));
        for path in words.filter(|word| word.contains("::")) {
            if let Ok(tree) = syn::parse_str::<UseTree>(path.trim_matches(':')) {
                items.extend(flatten(&tree, name.clone()).into_iter().map(|(_, item)| item));
            }
        }
        let homes = items.iter().filter_map(|item| home(modules, item));
        found.extend(homes.filter(|&home| home != name).map(|home| (name, home)));
    }
    found
}

fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<_> = faults.into_iter().collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn told(&(from, to): &(&Name, &Name)) -> String {
    format!("{} imports {}", from.join("/"), to.join("/"))
}

#[test]
fn every_folder_is_a_layer() {
    let paths = Path::new("src").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let folders = paths.filter(|path| path.is_dir()).map(|path| path.display().to_string());
    assert_none(folders.filter(|folder| !LAYERS.concat().contains(&&folder["src/".len()..])));
}

#[test]
fn a_layer_imports_only_from_earlier_ones() {
    let rank = |name: &Name| LAYERS.iter().position(|row| row.contains(&name[0].as_str()));
    let is_allowed = |from: &Name, to: &Name| match (from[0].as_str(), to[0].as_str()) {
        ("cli", "app") => false,
        (own, other) => own == other || rank(to) < rank(from),
    };
    assert!(IMPORTS.iter().any(|import| told(import) == "solve/trace imports game/graph"));
    assert_none(IMPORTS.iter().filter(|(from, to)| !is_allowed(from, to)).map(told));
}

#[test]
fn no_files_import_each_other_even_by_way_of_others() {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: BTreeMap<_, _> = MODULES.keys().map(|name| (name, graph.add_node(()))).collect();
    graph.extend_with_edges(IMPORTS.iter().map(|(from, to)| (nodes[from], nodes[to], ())));
    let circles = tarjan_scc(&graph).into_iter().filter(|files| files.len() > 1);
    let edges = |files: Vec<_>| {
        let within =
            IMPORTS.iter().filter(|(a, b)| [a, b].iter().all(|f| files.contains(&nodes[**f])));
        within.map(|import| told(import) + "\n").collect()
    };
    assert_none(circles.map(edges));
}

#[test]
fn the_certificate_imports_no_solver() {
    let is_certificate = |name: &Name| name.join("/").starts_with("solve/certificate");
    let is_solver = |name: &Name| name[0] == "solve" && !is_certificate(name);
    assert_none(
        IMPORTS.iter().filter(|(from, to)| is_certificate(from) && is_solver(to)).map(told),
    );
}

#[test]
fn only_the_command_knows_clap_and_only_the_page_the_browser() {
    let homes = [("clap", "cli"), ("yew", "web"), ("web_sys", "web")];
    for (name, module) in MODULES.iter() {
        let strays = homes.iter().filter(|(known, layer)| {
            name[0] != *layer && module.code.contains(&format!("{known}::"))
        });
        assert_none(strays.map(|(known, _)| format!("{} knows {known}", name.join("/"))));
        assert!(name[0] != "solve" || !module.code.contains("`--"), "{name:?} names a flag");
        assert!(!module.code.contains("dead_code"), "{name:?} allows dead code");
    }
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes = BTreeMap::<_, Vec<_>>::new();
    for (name, module) in MODULES.iter() {
        for found in &module.types {
            homes.entry(found).or_default().push(name.join("/"));
        }
    }
    homes.retain(|_, files| files.len() > 1);
    assert_none(homes.iter().map(|(name, files)| format!("{name} is in {}", files.join(" and "))));
}
