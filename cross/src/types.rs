//! The types of the catalog's arguments.

/// The type of an argument: the format, unless the catalog names another.
macro_rules! type_of {
    ($float:ident) => {
        $float
    };
    ($float:ident $type:ident) => {
        $type
    };
}
pub(crate) use type_of;
