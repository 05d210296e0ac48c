//! What each key does.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use lcd_preview::Action;
use lcd_runtime::menu::Input;

pub(super) const HELP: &str = "↑ ↓ move   → Enter select   ← Esc back   PgUp PgDn faster   q quit";

pub(super) enum Command {
    Walk(Action),
    NextMenu,
    Suspend,
    Quit,
}

impl Command {
    pub(super) fn of(key: KeyEvent) -> Option<Self> {
        let has_control = key.modifiers.contains(KeyModifiers::CONTROL);
        Some(Self::Walk(match (key.code, has_control) {
            _ if key.is_release() => return None,
            // In raw mode the terminal sends no signals. It tells Ctrl-\ as Ctrl-4.
            (KeyCode::Char('c' | 'd' | '4'), true) | (KeyCode::Char('q' | 'Q'), _) => {
                return Some(Self::Quit);
            }
            (KeyCode::Char('z'), true) => return Some(Self::Suspend),
            (KeyCode::Tab, _) => return Some(Self::NextMenu),
            (KeyCode::Up, _) => Action::Input(Input::Up),
            (KeyCode::Down, _) => Action::Input(Input::Down),
            // Ctrl-J is a line feed, and Ctrl-H is the Backspace of some terminals.
            (KeyCode::Right | KeyCode::Enter | KeyCode::Char(' '), _)
            | (KeyCode::Char('j'), true) => Action::Input(Input::Select),
            (KeyCode::Left | KeyCode::Esc | KeyCode::Backspace, _) | (KeyCode::Char('h'), true) => {
                Action::Input(Input::Back)
            }
            (KeyCode::PageUp, _) => Action::Page { upwards: true },
            (KeyCode::PageDown, _) => Action::Page { upwards: false },
            (KeyCode::Char('l' | 'L'), false) => Action::NextLanguage,
            (KeyCode::Char('r' | 'R'), false) => Action::Reset,
            (KeyCode::Char(digit @ '1'..='9'), false) => Action::Flip {
                flag: digit as usize - '1' as usize,
            },
            _ => return None,
        }))
    }
}
