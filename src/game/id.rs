//! The numbers of vertices and edges, as two types that cannot be mixed up.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name(u32);

        impl $name {
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// Its place in the file, from 0.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        id!(@indexes $name [T]);
        id!(@indexes $name Vec<T>);
    };
    (@indexes $name:ident $list:ty) => {
        impl<T> Index<$name> for $list {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.index()]
            }
        }

        impl<T> IndexMut<$name> for $list {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.index()]
            }
        }
    };
}

id! {
    /// A vertex of a [`Game`](crate::Game).
    VertexId
}

id! {
    /// An edge of a [`Game`](crate::Game).
    EdgeId
}
