//! Joins a menu with all that it opens, as constants do in the firmware.

use std::cell::OnceCell;
use std::rc::Rc;

use lcd_compiler::encoding::MENU_MOST_LEVELS;
use lcd_compiler::{model, syntax};
use lcd_runtime::menu::export::{Description, Layout, Opening};

use super::blocks::Project;
use super::build::Build;
use super::unit::Unit;
use crate::message::Message;

/// Each takes at least four bytes of a table that has 64 KiB.
const MOST_MEMBERS: usize = 1 << 14;

/// A menu with all that it opens.
pub(crate) struct Joined {
    /// The outermost comes first, and each is followed by all that it opens. That is the order in
    /// which the table numbers their rows, values, flags, lists and events.
    pub(crate) members: Vec<Member>,
    /// For words of 128 bits, so that one type serves every menu.
    pub(crate) layout: Layout,
    pub(crate) table: Vec<u8>,
}

/// A menu, once for each row that opens it.
#[derive(Clone)]
pub(crate) struct Member {
    pub(crate) unit: Rc<Unit>,
    /// Which of its block's menus it is.
    pub(crate) index: usize,
    /// The member that opens it, and which of that one's openings does.
    pub(crate) opener: Option<(usize, usize)>,
}

impl Member {
    pub(crate) fn menu(&self) -> &model::Menu {
        &self.unit.compiled.menus[self.index]
    }

    pub(crate) fn declared(&self) -> &syntax::Menu {
        &self.unit.block.menus[self.index]
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.unit.call, &other.unit.call) && self.index == other.index
    }
}

impl Joined {
    /// The `unit` must be sound.
    pub(super) fn new(
        project: &mut Project,
        unit: &Rc<Unit>,
        index: usize,
        build: Build<'_>,
    ) -> Result<Self, Vec<Message>> {
        let outermost = Member {
            unit: unit.clone(),
            index,
            opener: None,
        };
        let (mut members, mut pending) = (Vec::new(), vec![outermost]);
        while let Some(member) = pending.pop().filter(|_| members.len() <= MOST_MEMBERS) {
            let openings = 0..member.menu().openings.len();
            members.push(member);
            for opening in openings.rev() {
                pending.push(opened(project, &members, opening, build)?);
            }
        }
        let joined = match members.len() {
            ..=MOST_MEMBERS => join(members),
            _ => Err("this menu opens too many others; open fewer from it"),
        };
        let name = &unit.block.menus[index].head.name;
        joined.map_err(|fault| vec![unit.call.source.message(name.span(), fault.to_owned())])
    }
}

/// What the last of the `members` opens.
fn opened(
    project: &mut Project,
    members: &[Member],
    opening: usize,
    build: Build<'_>,
) -> Result<Member, Vec<Message>> {
    let parent = &members[members.len() - 1];
    let (call, open) = (&parent.unit.call, &parent.menu().openings[opening].open);
    let index_in = |unit: &Unit| {
        unit.block
            .menus
            .iter()
            .position(|it| it.head.name == open.name)
    };
    let unit = match index_in(&parent.unit) {
        Some(_) if open.is_bare() => parent.unit.clone(),
        _ => {
            let build = build.used_by(&members[0].unit.call.source.manifest);
            project
                .opened(call, open, build)
                .map_err(|mistake| vec![mistake])?
        }
    };
    let member = Member {
        index: index_in(&unit).expect("the block was found by this menu's name"),
        unit,
        opener: Some((members.len() - 1, opening)),
    };
    let openers = std::iter::successors(Some(parent), |it| Some(&members[it.opener?.0]));
    let (openers, name) = (Vec::from_iter(openers), &open.name);
    let fault = if !member.unit.is_sound {
        return Err(member.unit.mistakes.clone());
    } else if openers.iter().any(|opener| opener.is(&member)) {
        format!("`{name}` would open itself through this row; return to it with `back`")
    } else if openers.len() == usize::from(MENU_MOST_LEVELS) {
        format!("`{name}` would be over {MENU_MOST_LEVELS} levels deep; open it from higher up")
    } else if !Rc::ptr_eq(&member.unit.home, &parent.unit.home) {
        format!("`{name}` is a menu of another display; declare it for this block's display")
    } else {
        return Ok(member);
    };
    Err(vec![call.source.message(name.span(), fault)])
}

fn join(members: Vec<Member>) -> Result<Joined, &'static str> {
    // A description borrows those of the menus that it opens, so the last is made first.
    let descriptions = vec![OnceCell::new(); members.len()];
    let (lists, mut openings) = (
        vec![OnceCell::new(); members.len()],
        vec![Vec::new(); members.len()],
    );
    for (index, member) in members.iter().enumerate().rev() {
        let own = &member.menu().description;
        let menu = descriptions[index].get_or_init(|| Description {
            facts: own.facts,
            entries: &own.entries,
            ranges: &own.ranges,
            extras: &own.extras,
            cursors: &own.cursors,
            openings: lists[index].get_or_init(|| std::mem::take(&mut openings[index])),
        });
        if let Some((parent, opening)) = member.opener {
            let model::Opening { row, depth, .. } = members[parent].menu().openings[opening];
            openings[parent].insert(0, Opening { row, depth, menu });
        }
    }
    let outermost = descriptions[0].get().expect("every member is described");
    if let Some(fault) = Layout::of(outermost, 1).fault {
        return Err(fault);
    }
    let mut layout = Layout::of(outermost, size_of::<u128>());
    // Only the firmware's table, with its narrower words, has a limit.
    layout.fault = None;
    let mut table = vec![0; layout.bytes];
    layout.write(outermost, &mut table);
    Ok(Joined {
        members,
        layout,
        table,
    })
}
