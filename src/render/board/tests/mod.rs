mod crowded;
mod methods;
mod samples;
mod small;
