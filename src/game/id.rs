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

            /// The id's place in the order in which the game was given, from 0.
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
    /// A vertex of a [`Game`](crate::Game). It indexes a slice or a `Vec` with an item for each.
    ///
    /// ```
    /// let game: sharpedge::Game = "discount 0 \n max a \n a -> a 1".parse()?;
    /// let a = game.vertex("a").unwrap();
    /// assert_eq!((a.index(), vec!["first"][a]), (0, "first"));
    /// # Ok::<(), sharpedge::ReadError>(())
    /// ```
    VertexId
}

id! {
    /// An edge of a [`Game`](crate::Game). It indexes a slice or a `Vec` with an item for each.
    ///
    /// ```
    /// let game: sharpedge::Game = "discount 0 \n max a \n a -> a 1 \n a -> a 2".parse()?;
    /// let edge = game.edges().last().unwrap();
    /// assert_eq!((edge.index(), vec!["first", "second"][edge]), (1, "second"));
    /// # Ok::<(), sharpedge::ReadError>(())
    /// ```
    EdgeId
}
