//! A kernel as a graph of operations, in which equal expressions are one value.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use anyhow::{Context, Result};
use halfulp_internals::internals::arithmetic::{Format, Layout};

/// The place of a node in its [`Program`]. Operands stand before their uses.
pub type Id = usize;

/// A digest of the whole expression for a value, back to the arguments. It means the same in every program.
pub type Identity = u64;

/// The values that the rounding tests compare and return.
pub const OUTPUTS: [&str; 6] =
    ["outer_result", "inner_result", "nearest", "split_hi", "split_lo", "directed"];

/// The value whose magnitude a guarded test checks.
pub const GUARD: &str = "guard";

/// What a kernel can do. The operands are those of the method of `Arithmetic` or `Reduction`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Neg,
    Add,
    Sub,
    Mul,
    Div,
    Sqrt,
    /// Only if it is fused.
    MulAdd,
    Truncate,
    TimesSign,
    Scale,
    RelativeTo,
    Seed,
    // The results of `sorted`.
    Lesser,
    Greater,
    BySize,
    /// Of a column, an index, and the rows by which that is advanced.
    Lookup,
    /// Of one result of the routine, and its argument.
    PerLane,
    Index,
    IndexBySize,
    // The fields of `decompose`, and of `decompose_cyclic`.
    Exponent,
    Mantissa,
    Row,
    CyclicExponent,
    CyclicMantissa,
    CyclicRow,
}

impl Operation {
    /// Whether Gappa knows it. The result of any other is an unknown.
    pub fn is_arithmetic(self) -> bool {
        use Operation::*;
        matches!(self, Neg | Add | Sub | Mul | Div | Sqrt | MulAdd | Truncate)
    }
}

/// A column of a table, or one result of a routine on integers. It is known by what it yields.
#[derive(Clone)]
pub struct Source {
    pub digest: Identity,
    /// The entry at an index, or the result for an encoding.
    pub read: Arc<dyn Fn(u64) -> f64 + Send + Sync>,
}

impl Source {
    pub fn column(entries: &[f64]) -> Self {
        let (entries, count) = (entries.to_vec(), entries.len() as u64);
        Self::known_by(0..count, move |index| entries[(index % count) as usize])
    }

    /// Each result of a routine, which is known by its values at an argument in each binade.
    pub fn routine<const K: usize>(
        routine: impl Fn(f64) -> [f64; K] + Send + Sync + 'static,
    ) -> [Self; K] {
        let routine = Arc::new(routine);
        std::array::from_fn(|result| {
            let (routine, mut rng) = (Arc::clone(&routine), fastrand::Rng::with_seed(0));
            let fields = (1..0x7ff).flat_map(|field: u64| [field, field | 0x800]);
            let probes = fields.map(|field| field << 52 | rng.u64(..1 << 52));
            Self::known_by(probes, move |bits| routine(f64::from_bits(bits))[result])
        })
    }

    fn known_by(
        probes: impl Iterator<Item = u64>,
        read: impl Fn(u64) -> f64 + Send + Sync + 'static,
    ) -> Self {
        let results: Vec<u64> = probes.map(|probe| read(probe).to_bits()).collect();
        Self { digest: digest(results), read: Arc::new(read) }
    }
}

#[derive(Clone)]
pub enum Node {
    Argument(usize),
    Constant(f64),
    /// A number that says how an operation works, such as a count of bits.
    Parameter(f64),
    Source(Source),
    Apply(Operation, Vec<Id>),
}

impl Node {
    pub fn operands(&self) -> &[Id] {
        if let Self::Apply(_, operands) = self { operands } else { &[] }
    }
}

pub fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// The operations of a kernel and of its rounding tests.
#[derive(Clone, Default)]
pub struct Program {
    nodes: Vec<Node>,
    identities: Vec<Identity>,
    places: HashMap<Identity, Id>,
    /// A node may have several names. A name that is given twice keeps its first meaning.
    names: Vec<(&'static str, Id)>,
    /// How many nodes stand before those of the rounding tests.
    kernel_length: usize,
    /// Whether it computes in lanes of `f32`.
    is_narrow: bool,
}

impl Program {
    /// An empty one that computes in the format `T`.
    pub fn new<T: Format>() -> Self {
        Self { is_narrow: T::IS_NARROW, ..Self::default() }
    }

    pub fn is_narrow(&self) -> bool {
        self.is_narrow
    }

    /// The fields of its numbers.
    pub fn layout(&self) -> Layout {
        if self.is_narrow { f32::LAYOUT } else { f64::LAYOUT }
    }

    /// The place of `node`, which is added if it is new.
    pub fn insert(&mut self, node: Node) -> Id {
        let identity = self.identity_of(&node);
        *self.places.entry(identity).or_insert_with(|| {
            self.nodes.push(node);
            self.identities.push(identity);
            self.nodes.len() - 1
        })
    }

    /// The place of an operation, if the program has it.
    pub fn find(&self, operation: Operation, operands: &[Id]) -> Option<Id> {
        self.places.get(&self.identity_of(&Node::Apply(operation, operands.to_vec()))).copied()
    }

    /// Likewise that of a constant.
    pub fn constant(&self, value: f64) -> Option<Id> {
        self.places.get(&self.identity_of(&Node::Constant(value))).copied()
    }

    fn identity_of(&self, node: &Node) -> Identity {
        match node {
            Node::Argument(position) => digest((0, position)),
            Node::Constant(value) => digest((1, value.to_bits())),
            Node::Parameter(value) => digest((2, value.to_bits())),
            Node::Source(source) => digest((3, source.digest)),
            Node::Apply(operation, operands) => {
                let operands: Vec<Identity> =
                    operands.iter().map(|&id| self.identity(id)).collect();
                digest((4, operation, operands))
            }
        }
    }

    pub fn give_name(&mut self, name: &'static str, id: Id) {
        self.names.push((name, id));
    }

    /// A copy without the names that `part` gives to what it computes. Those then have their next meanings.
    pub fn hiding(&self, part: &Self) -> Self {
        let is_hidden = |&(name, id): &(&str, Id)| {
            let is_it =
                |entry: &(&str, Id)| entry.0 == name && part.identity(entry.1) == self.identity(id);
            !matches!(self.nodes[id], Node::Argument(_)) && part.names.iter().any(is_it)
        };
        let names = self.names.iter().copied().filter(|entry| !is_hidden(entry)).collect();
        Self { names, ..self.clone() }
    }

    /// Marks the end of the kernel, and the start of the rounding tests.
    pub fn end_kernel(&mut self) {
        self.kernel_length = self.nodes.len();
    }

    pub fn is_in_kernel(&self, id: Id) -> bool {
        id < self.kernel_length
    }

    /// Whether a value comes from an operation that Gappa does not know.
    pub fn is_opaque(&self, id: Id) -> bool {
        matches!(self.nodes[id], Node::Apply(operation, _) if !operation.is_arithmetic())
    }

    pub fn is_rounded(&self, id: Id) -> bool {
        use Operation::*;
        matches!(self.nodes[id], Node::Apply(Add | Sub | Mul | Div | Sqrt | MulAdd, _))
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn identity(&self, id: Id) -> Identity {
        self.identities[id]
    }

    pub fn named(&self, name: &str) -> Option<Id> {
        self.names.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
    }

    /// The place of a value that must have been named.
    pub fn id(&self, name: &str) -> Result<Id> {
        self.named(name).with_context(|| format!("the code names no value {name}"))
    }

    /// The first name of a value.
    pub fn name(&self, id: Id) -> Option<&'static str> {
        let mut names = self.names.iter().filter(|entry| entry.1 == id).map(|entry| entry.0);
        names.find(|name| self.named(name) == Some(id))
    }

    /// The places of the [`OUTPUTS`].
    pub fn outputs(&self) -> [Id; 6] {
        OUTPUTS.map(|name| self.named(name).expect("the tracer names every output"))
    }

    /// The place of the [`GUARD`], if there is one.
    pub fn guard(&self) -> Option<Id> {
        self.named(GUARD)
    }

    /// Every value that a test reads.
    fn tested(&self) -> impl Iterator<Item = Id> {
        self.outputs().into_iter().chain(self.guard())
    }

    /// Whether both compute those by the same operations.
    pub fn is_same(&self, other: &Self) -> bool {
        self.is_narrow == other.is_narrow
            && self
                .tested()
                .map(|id| self.identity(id))
                .eq(other.tested().map(|id| other.identity(id)))
    }

    /// Whether an infinity or a NaN at `origin` is sure to leave one of those at `id`.
    pub fn spreads(&self, origin: Id, id: Id) -> bool {
        use Operation::*;
        let carriers = match &self.nodes[id] {
            Node::Apply(Neg | Add | Sub | Mul | MulAdd, operands) => &operands[..],
            Node::Apply(Div | Truncate | TimesSign, operands) => &operands[..1],
            _ => &[],
        };
        id == origin || carriers.iter().any(|&operand| self.spreads(origin, operand))
    }

    /// Whether a value has no more bits than an argument.
    pub fn is_as_short_as_argument(&self, id: Id) -> bool {
        use Operation::*;
        match &self.nodes[id] {
            Node::Apply(Neg | TimesSign | Mantissa, of) => self.is_as_short_as_argument(of[0]),
            node => matches!(node, Node::Argument(_)),
        }
    }

    /// The nodes on which a test depends, in order.
    pub fn live(&self) -> Vec<Id> {
        let mut is_live = vec![false; self.nodes.len()];
        self.tested().for_each(|id| is_live[id] = true);
        for id in (0..self.nodes.len()).rev() {
            if is_live[id] {
                self.nodes[id].operands().iter().for_each(|&operand| is_live[operand] = true);
            }
        }
        (0..self.nodes.len()).filter(|&id| is_live[id]).collect()
    }

    /// A copy with the same names, in which `place` puts each node.
    ///
    /// It gets the copy so far, the node's old place, and the node with its operands moved.
    pub fn rewritten(&self, mut place: impl FnMut(&mut Self, Id, Node) -> Id) -> Self {
        let mut copy = Self { is_narrow: self.is_narrow, ..Self::default() };
        let mut moved = Vec::with_capacity(self.nodes.len());
        for (id, node) in self.nodes.iter().enumerate() {
            let mut node = node.clone();
            if let Node::Apply(_, operands) = &mut node {
                operands.iter_mut().for_each(|operand| *operand = moved[*operand]);
            }
            moved.push(place(&mut copy, id, node));
            if self.is_in_kernel(id) {
                copy.end_kernel();
            }
        }
        copy.names = self.names.iter().map(|&(name, id)| (name, moved[id])).collect();
        copy
    }
}
