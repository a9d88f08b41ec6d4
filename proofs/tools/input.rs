//! Joins a script, a traced program, a case and earlier lemmas into one input for Gappa.
//!
//! This is where a script is refused if the code is not what it takes it for.

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};

use super::case::Case;
use super::interval::Interval;
use super::knowledge::{Conclusion, Knowledge};
use super::notation::{Style, Treatment, Writer};
use super::program::{Id, Identity, Node, Operation, Program};
use super::script::{Piece, Script, Section, Statement};
use super::shape::{self, Exact};

/// A text for Gappa, and what is known once that has proved it.
pub struct Input {
    pub text: String,
    goals: Vec<Goal>,
}

/// An expression, as [`Knowledge`] files it.
#[derive(Clone)]
struct Subject {
    key: String,
    described: Vec<Identity>,
}

struct Goal {
    /// The expression, and the name that the script gives it.
    subjects: Vec<Subject>,
    range: Range,
}

enum Range {
    Stated(Interval),
    /// Gappa's answer for this expression.
    Asked(String),
}

impl Input {
    pub fn new(
        script: &Script,
        program: &Program,
        case: &Case,
        knowledge: &Knowledge,
        style: Style,
    ) -> Result<Self> {
        Composer { script, program, case, writer: Writer::new(program, case, style) }
            .compose(knowledge)
    }

    /// Adds the goals to `knowledge`, given the `answer` to each that ends in `in ?`.
    pub fn conclude(
        self,
        knowledge: &mut Knowledge,
        answer: impl Fn(&str) -> Result<Interval>,
    ) -> Result<()> {
        for Goal { subjects, range } in self.goals {
            let range = match range {
                Range::Stated(range) => range,
                Range::Asked(expression) => answer(&expression)?,
            };
            for Subject { key, described } in subjects {
                knowledge.learn(key, Conclusion { range: range.clone(), described });
            }
        }
        Ok(())
    }
}

/// What a `[recall]` statement makes of a conclusion.
enum Recalled {
    /// A hypothesis on the expression itself.
    Range(Vec<Piece>, Interval),
    /// `@FIX(v)`.
    Unit(Id, Interval),
    /// A hypothesis on a variable that stands for it.
    Variable(String, Interval),
    /// No hypothesis: the script's definitions rest on its being zero.
    Zero,
}

/// What an `[exact]` statement adds to the goals.
enum Premise {
    None,
    Zero(Id),
    /// The first is no smaller than the second.
    Dominant(Id, Id),
    /// The first is a multiple of 2 to this power, and the second's ulp is no greater than that.
    Multiple(Id, Id, i32),
    /// Neither is more than twice the other.
    Near(Id, Id),
    /// The same of the first and the negative of the second.
    Opposed(Id, Id),
    /// Their product has no bit below the least subnormal.
    Whole(Id, Id),
}

struct Composer<'a> {
    script: &'a Script,
    program: &'a Program,
    case: &'a Case,
    writer: Writer<'a>,
}

impl<'a> Composer<'a> {
    fn compose(mut self, knowledge: &Knowledge) -> Result<Input> {
        // What becomes of each value is settled before any is written.
        self.each(Section::Shape, Self::shape)?;
        let premises = self.each(Section::Exact, Self::exact)?;
        let forgotten = self.each(Section::Forget, Self::forget)?;
        let (recalled, described): (Vec<Recalled>, Vec<Vec<Identity>>) = self
            .each(Section::Recall, |this, statement| this.recall(statement, knowledge, &forgotten))?
            .into_iter()
            .unzip();
        for &id in &forgotten {
            let name = self.program.name(id).unwrap_or_default();
            let is_described = described.concat().contains(&self.program.identity(id))
                || matches!(self.program.nodes()[id], Node::Constant(_));
            ensure!(
                is_described,
                "{name} is forgotten, but no lemma that is recalled describes it"
            );
        }

        let definitions = self.each(Section::Define, Self::define)?;
        let meanings: HashMap<&str, Subject> =
            definitions.iter().map(|entry| (entry.0, entry.1.clone())).collect();
        let mut hypotheses = Vec::new();
        for recalled in recalled {
            hypotheses.extend(self.hypothesis(recalled)?);
        }
        hypotheses.extend(self.each(Section::Assume, Self::assume)?);
        let (mut claims, goals): (Vec<String>, Vec<Option<Goal>>) = self
            .each(Section::Prove, |this, statement| this.goal(statement, &meanings))?
            .into_iter()
            .unzip();
        for premise in premises {
            claims.extend(self.premise(premise)?);
        }
        let hints =
            self.each(Section::Hints, |this, statement| this.writer.write(&statement.pieces))?;

        let lines =
            |texts: Vec<String>| texts.into_iter().map(|text| text + ";\n").collect::<String>();
        let definitions = lines(definitions.into_iter().map(|entry| entry.2).collect());
        let [hypotheses, claims] = [hypotheses, claims].map(|texts| texts.join("\n  /\\ "));
        let text = format!(
            "@rnd = float<ieee_{}, ne>;\n{}\n{definitions}\n{{    {hypotheses}\n  -> {claims} }}\n\n{}",
            self.program.layout().width,
            self.writer.definitions,
            lines(hints)
        );
        Ok(Input { text, goals: goals.into_iter().flatten().collect() })
    }

    fn each<T>(
        &mut self,
        section: Section,
        take: impl Fn(&mut Self, &'a Statement) -> Result<T>,
    ) -> Result<Vec<T>> {
        let statements = self.script.section(section, self.case)?.into_iter();
        statements
            .map(|statement| {
                take(self, statement).with_context(|| format!("at {}", statement.text))
            })
            .collect()
    }

    fn shape(&mut self, statement: &Statement) -> Result<()> {
        let described = shape::check(self.program, &statement.literally(self.case)?)?;
        let unknown = described.filter(|&id| self.program.is_opaque(id));
        self.writer.treatments.extend(unknown.map(|id| (id, Treatment::Unknown)));
        Ok(())
    }

    /// Takes some operations to be exact, and returns what must be proved for that.
    fn exact(&mut self, statement: &Statement) -> Result<Premise> {
        let text = statement.literally(self.case)?;
        let (algorithm, hi, lo, reason) = match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["zero", name] => {
                self.writer.zeros.push(self.program.id(name)?);
                return Ok(Premise::Zero(self.program.id(name)?));
            }
            ["difference", name] => {
                let id = self.program.id(name)?;
                let Node::Apply(Operation::Sub, terms) = &self.program.nodes()[id] else {
                    bail!("{name} is no difference")
                };
                self.writer.treatments.insert(id, Treatment::Exact);
                return Ok(Premise::Near(terms[0], terms[1]));
            }
            ["product", hi, lo] => {
                let Exact { a, b, hi, lo } = Exact::product(self.program, hi, lo)?;
                self.writer.treatments.insert(lo, Treatment::ErrorOf(hi));
                return Ok(Premise::Whole(a, b));
            }
            [algorithm, hi, lo, ref reason @ ..] => (algorithm, hi, lo, reason.to_vec()),
            _ => bail!("it names no two-sum"),
        };
        let Exact { a, b, hi, lo } = Exact::sum(self.program, algorithm, hi, lo)?;
        let treatment =
            if algorithm == "taken" { Treatment::Exact } else { Treatment::ErrorOf(hi) };
        self.writer.treatments.insert(lo, treatment);
        Ok(match (algorithm, &reason[..]) {
            ("two_sum", []) => Premise::None,
            (_, ["dominant"]) => Premise::Dominant(a, b),
            (_, ["zero"]) => Premise::Zero(a),
            ("fast_two_sum", ["opposed"]) => {
                self.writer.treatments.insert(hi, Treatment::Exact);
                Premise::Opposed(a, b)
            }
            (_, ["multiple", unit]) => Premise::Multiple(a, b, unit.parse()?),
            _ => bail!("it gives no reason why the first term is a multiple of the second's ulp"),
        })
    }

    fn premise(&mut self, premise: Premise) -> Result<Vec<String>> {
        let layout = self.program.layout();
        let fraction_bits = layout.fraction_bits as i32;
        let mut value = |id: Id| self.writer.value(id);
        Ok(match premise {
            Premise::None => Vec::new(),
            Premise::Zero(a) => vec![format!("{} in [0, 0]", value(a)?)],
            Premise::Dominant(a, b) => vec![format!("|{} / {}| <= 1", value(b)?, value(a)?)],
            Premise::Near(a, b) => vec![format!("{} / {} in [1b-1, 2]", value(b)?, value(a)?)],
            Premise::Opposed(a, b) => vec![format!("{} / {} in [-2, -1b-1]", value(b)?, value(a)?)],
            Premise::Whole(a, b) => {
                let least = 1 - layout.bias() - fraction_bits;
                vec![format!("@FIX({} * {}, {least})", value(a)?, value(b)?)]
            }
            Premise::Multiple(a, b, unit) => {
                vec![
                    format!("@FIX({}, {unit})", value(a)?),
                    format!("|{}| <= 1b{}", value(b)?, unit + fraction_bits),
                ]
            }
        })
    }

    fn forget(&mut self, statement: &Statement) -> Result<Id> {
        let id = self.program.id(&statement.literally(self.case)?)?;
        self.writer.treatments.insert(id, Treatment::Unknown);
        Ok(id)
    }

    fn recall(
        &mut self,
        statement: &Statement,
        knowledge: &Knowledge,
        forgotten: &[Id],
    ) -> Result<(Recalled, Vec<Identity>)> {
        let (variable, pieces) = match statement.naming(":=") {
            Some((name, rest)) => (Some(name), rest),
            None => (None, statement.pieces.clone()),
        };
        let key = self.subject(&pieces)?.key;
        let known = knowledge.get(key.strip_suffix("=0").unwrap_or(&key));
        let Conclusion { range, described } =
            known.context("no lemma has described this very value")?.clone();

        let words: Vec<Option<Id>> =
            pieces.iter().filter_map(Piece::word).map(|word| self.program.named(word)).collect();
        let recalled = match (variable, &words[..]) {
            (Some(name), _) => Recalled::Variable(name.into(), range),
            _ if key.ends_with("=0") => {
                ensure!(range == Interval::point(0), "it is only known to be in {range}");
                Recalled::Zero
            }
            (_, &[_, Some(id)]) if key.starts_with("@FIX") => Recalled::Unit(id, range),
            (_, &[Some(a), Some(b)]) if forgotten.contains(&a) && key.contains("/#") => {
                let ratio =
                    format!("{}_ratio", pieces[0].word().context("a ratio starts with a name")?);
                self.writer.treatments.insert(a, Treatment::Multiple(ratio.clone(), b));
                Recalled::Variable(ratio, range)
            }
            _ => Recalled::Range(pieces, range),
        };
        Ok((recalled, described))
    }

    fn hypothesis(&mut self, recalled: Recalled) -> Result<Option<String>> {
        Ok(match recalled {
            Recalled::Range(pieces, range) => {
                Some(format!("{} in {range}", self.writer.write(&pieces)?))
            }
            Recalled::Unit(id, units) => {
                Some(format!("@FIX({}, {})", self.writer.value(id)?, units.lo))
            }
            Recalled::Variable(name, range) => Some(format!("{name} in {range}")),
            Recalled::Zero => None,
        })
    }

    /// The name, its meaning, and the whole text.
    fn define(&mut self, statement: &'a Statement) -> Result<(&'a str, Subject, String)> {
        let (name, meaning) = statement.naming("=").context("it defines no name")?;
        ensure!(self.program.named(name).is_none(), "{name} is a value of the code");
        Ok((name, self.subject(&meaning)?, self.writer.write(&statement.pieces)?))
    }

    fn assume(&mut self, statement: &Statement) -> Result<String> {
        let mut is_grounded = false;
        for piece in &statement.pieces {
            let Piece::Placeholder(words) = piece else { continue };
            match &words[..] {
                [fact] if self.case.grounded(fact).is_some() => is_grounded = true,
                [keyword, _] if keyword == "double" || keyword == "single" => is_grounded = true,
                [keyword, _] if keyword == "unrounded" => {}
                _ => bail!("`{}` is no ground for a hypothesis", words.join(" ")),
            }
        }
        ensure!(is_grounded, "the hypothesis has no ground");
        self.writer.write(&statement.pieces)
    }

    /// The text, and what to file of it. That is nothing unless it is an enclosure or a `@FIX`.
    fn goal(
        &mut self,
        statement: &Statement,
        meanings: &HashMap<&str, Subject>,
    ) -> Result<(String, Option<Goal>)> {
        let text = self.writer.write(&statement.pieces)?;
        let (subject, range) = if let Some((expression, range)) = text.split_once(" in ") {
            let length = statement.pieces.iter().position(|piece| piece.word() == Some("in"));
            let range = match range.trim() {
                "?" => Range::Asked(expression.into()),
                range => Range::Stated(range.parse()?),
            };
            (self.subject(&statement.pieces[..length.context("it has no subject")?])?, range)
        } else if text.starts_with("@FIX(") {
            let Subject { key, described } = self.subject(&statement.pieces)?;
            let (value, unit) =
                key.trim_end_matches(')').split_once(',').context("it has no unit")?;
            let units = Interval::new(unit.parse::<i32>()?, f64::MAX_EXP);
            (Subject { key: format!("{value})"), described }, Range::Stated(units))
        } else {
            return Ok((text, None));
        };
        let subjects = match meanings.get(subject.key.as_str()) {
            Some(meaning) => vec![meaning.clone(), Subject { key: subject.key, ..meaning.clone() }],
            None => vec![subject],
        };
        Ok((text, Some(Goal { subjects, range })))
    }

    fn subject(&self, pieces: &[Piece]) -> Result<Subject> {
        let mut writer = Writer::new(self.program, self.case, Style::Identities);
        let key = writer.write(pieces)?.replace(' ', "");
        let mut described: Vec<Identity> =
            writer.words.keys().map(|&id| self.program.identity(id)).collect();
        described.sort_unstable();
        Ok(Subject { key, described })
    }
}
