/** Firefighter and RMFC solvers for trees, with proven bounds. */
module org.libfirefighter {
  exports org.libfirefighter;
}
