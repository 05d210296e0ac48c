//! Decides `#[cfg]`, as rustc would for one build.

use std::fmt;

use lcd_compiler::syntax::cfg;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::LitStr;

use super::manifest::Manifest;
use super::tokens::is_punctuation;

const FEATURE: &str = "feature";

/// The build that the user asks for.
#[derive(Clone, Default)]
pub struct BuildFlags {
    /// Exactly these features, or else the default ones.
    pub features: Option<Vec<String>>,
    /// The other conditions that hold.
    pub cfg: Vec<Condition>,
}

/// `test` or `target_arch = "avr"`
#[derive(Clone, PartialEq)]
pub struct Condition {
    name: String,
    value: Option<String>,
}

/// How a build differs from the one that the user asks for.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variation {
    /// It does not.
    None,
    /// It has this feature too.
    With(String),
    /// It lacks this feature.
    Without(String),
    /// It has every feature.
    AllFeatures,
}

/// What decides each `#[cfg]`.
#[derive(Clone, Copy)]
pub struct Build<'a> {
    pub(crate) flags: &'a BuildFlags,
    /// How it differs from the flags.
    pub variation: &'a Variation,
    /// The crate that the flags are for, when the block of one of its dependencies is read.
    user: Option<&'a Manifest>,
}

impl BuildFlags {
    /// Nothing if the choice is left to `Cargo.toml`.
    pub(crate) fn features(&self) -> Option<Vec<&str>> {
        let lists = self.features.as_ref()?.iter();
        Some(lists.flat_map(|list| list.split_whitespace()).collect())
    }

    /// The flags that would make a false predicate hold, other than features and `test`.
    pub(super) fn lacking(&self, predicate: &TokenStream, manifest: &Manifest) -> Option<String> {
        let mut more = self.clone();
        let mut flags = Vec::new();
        for condition in Condition::all_in(predicate.clone()) {
            let Condition { name, value } = &condition;
            let is_chosen = more.cfg.iter().any(|given| given.name == *name);
            if !is_chosen && !matches!(name.as_str(), FEATURE | "test" | "true" | "false") {
                let value = value.as_ref().map(|value| format!("={value}"));
                flags.push(format!("--cfg {name}{}", value.unwrap_or_default()));
                more.cfg.push(condition);
            }
        }
        let holds = |flags: &Self| flags.build().holds(predicate, manifest).ok();
        (!holds(self)? && holds(&more)?).then(|| flags.join(" "))
    }

    /// That build, with no variation.
    pub fn build(&self) -> Build<'_> {
        Build {
            flags: self,
            variation: &Variation::None,
            user: None,
        }
    }
}

impl Condition {
    /// Reads `test` or `target_arch=avr`.
    pub fn from_argument(text: &str) -> Result<Self, &'static str> {
        let (name, value) = match text.split_once('=') {
            Some((name, value)) => (name.trim(), Some(value.trim().trim_matches('"').to_owned())),
            None => (text.trim(), None),
        };
        match name {
            FEATURE => Err("choose features with `--features`"),
            _ if name.is_empty() || !name.chars().all(|c| c == '_' || c.is_alphanumeric()) => {
                Err("write a name such as `test`, or a pair such as `target_arch=avr`")
            }
            _ => Ok(Self {
                name: name.to_owned(),
                value,
            }),
        }
    }

    /// Those that a predicate names.
    pub(super) fn all_in(predicate: TokenStream) -> Vec<Self> {
        let tokens = Vec::from_iter(predicate);
        let of_part = |part: &[TokenTree]| match part {
            [_, TokenTree::Group(operands)] => Self::all_in(operands.stream()),
            _ => Vec::from_iter(Self::from_tokens(part)),
        };
        let parts = tokens.split(|token| is_punctuation(token, ','));
        parts.flat_map(of_part).collect()
    }

    pub(super) fn into_feature(self) -> Option<String> {
        self.value.filter(|_| self.name == FEATURE)
    }

    fn from_tokens(tokens: &[TokenTree]) -> Option<Self> {
        let (name, value) = match tokens {
            [TokenTree::Ident(name)] => (name, None),
            [TokenTree::Ident(name), TokenTree::Punct(sign), value] if sign.as_char() == '=' => (
                name,
                Some(syn::parse2::<LitStr>(value.clone().into()).ok()?.value()),
            ),
            _ => return None,
        };
        Some(Self {
            name: name.to_string(),
            value,
        })
    }
}

impl Variation {
    /// The feature that it turns on, if it is only one.
    pub fn added_feature(&self) -> Option<&str> {
        match self {
            Self::With(feature) => Some(feature),
            _ => None,
        }
    }
}

impl fmt::Display for Variation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => Ok(()),
            Self::With(feature) => write!(formatter, " (with the feature `{feature}`)"),
            Self::Without(feature) => write!(formatter, " (without the feature `{feature}`)"),
            Self::AllFeatures => formatter.write_str(" (with all features)"),
        }
    }
}

impl<'a> Build<'a> {
    /// The same flags with another variation.
    pub fn varied(self, variation: &'a Variation) -> Self {
        Self { variation, ..self }
    }

    pub(super) fn used_by(self, user: &'a Manifest) -> Self {
        let user = self.user.or(Some(user));
        Self { user, ..self }
    }

    pub(super) fn has_feature(self, feature: &str, manifest: &Manifest) -> bool {
        let of_dependency = self
            .user
            .and_then(|user| user.features_of_dependency(&manifest.root, self.chosen(user)));
        match (of_dependency, self.variation) {
            (Some(chosen), _) => manifest.enabled(chosen).contains(feature),
            (None, Variation::AllFeatures) => true,
            (None, Variation::Without(removed)) if removed == feature => false,
            (None, _) => manifest.enabled(self.chosen(manifest)).contains(feature),
        }
    }

    /// The features that would be given to Cargo.
    fn chosen<'b>(self, manifest: &'b Manifest) -> Vec<&'b str>
    where
        'a: 'b,
    {
        let mut chosen = self.flags.features().unwrap_or_else(|| vec!["default"]);
        match self.variation {
            Variation::AllFeatures => chosen.extend(manifest.features.keys().map(String::as_str)),
            Variation::With(added) => chosen.push(added),
            Variation::None | Variation::Without(_) => {}
        }
        chosen
    }

    /// The items with every `#[cfg]` decided.
    pub(super) fn settle(
        self,
        mut items: TokenStream,
        manifest: &Manifest,
    ) -> syn::Result<TokenStream> {
        while let Some(predicate) = cfg::predicates(items.clone()).into_iter().next() {
            items = cfg::settle(items, &predicate, self.holds(&predicate, manifest)?);
        }
        Ok(items)
    }

    pub(super) fn holds(self, predicate: &TokenStream, manifest: &Manifest) -> syn::Result<bool> {
        match self.each_holds(predicate.clone(), manifest)?[..] {
            [holds] => Ok(holds),
            _ => Err(malformed(predicate.clone().into_iter().next().as_ref())),
        }
    }

    fn each_holds(self, list: TokenStream, manifest: &Manifest) -> syn::Result<Vec<bool>> {
        let holds = |predicate: &[TokenTree]| {
            if let [TokenTree::Ident(operator), TokenTree::Group(operands)] = predicate {
                return match operator.to_string().as_str() {
                    "all" => Ok(!self
                        .each_holds(operands.stream(), manifest)?
                        .contains(&false)),
                    "any" => Ok(self
                        .each_holds(operands.stream(), manifest)?
                        .contains(&true)),
                    "not" => Ok(!self.holds(&operands.stream(), manifest)?),
                    _ => Err(malformed(predicate.first())),
                };
            }
            let condition =
                Condition::from_tokens(predicate).ok_or_else(|| malformed(predicate.first()))?;
            Ok(match (condition.name.as_str(), &condition.value) {
                (FEATURE, Some(feature)) => self.has_feature(feature, manifest),
                ("true", None) => true,
                _ => self.flags.cfg.contains(&condition),
            })
        };
        let tokens: Vec<_> = list.into_iter().collect();
        let predicates = tokens.split(|token| is_punctuation(token, ','));
        predicates
            .filter(|tokens| !tokens.is_empty())
            .map(holds)
            .collect()
    }
}

fn malformed(start: Option<&TokenTree>) -> syn::Error {
    syn::Error::new(
        start.map_or_else(Span::call_site, TokenTree::span),
        "expected one condition such as `feature = \"de\"`, or `all`, `any` or `not` of conditions",
    )
}
