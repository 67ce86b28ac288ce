/* libfirefighter: containing a spread on a network, with proven bounds.
 * SPDX-License-Identifier: GPL-3.0-or-later
 *
 * A fire starts at the sources at time 0. At each step t = 1, 2, ... up to B(t)
 * unburnt vertices are protected, then the fire crosses one edge.
 *
 *   ff_solve_ptas  Firefighter: which plan saves the most weight?
 *   ff_solve_rmfc  RMFC: what is the least whole B such that B * a(t)
 *                  firefighters a step save every target?
 *   ff_solve_prevention  Which one plan, made before any of many possible
 *                  fires, saves the most on average?
 *
 * On a forest, the algorithms have the guarantees that ff_algorithm lists. On
 * any other network none can: there each answer still has a legal plan and a
 * true bound, and the gap between them is the only promise.
 *
 * Edges may also take real time: see ff_instance_create_timed.
 *
 * Conventions
 * - Vertices are numbered from 0 and steps from 1. Strings are UTF-8.
 * - A pointer may be NULL only where its function says so, or where it is an
 *   array of length 0. Inputs are copied.
 * - A call that fails returns its status, leaves a message in ff_last_error(),
 *   sets `*out` handles to NULL and changes nothing else. A function without a
 *   status answers a NULL handle with 0, NaN or NULL, and leaves a message.
 * - An ff_*_get_* function copies into arrays of `capacity` elements, and fails
 *   if they are too short. Where it fills two arrays, either may be NULL.
 * - The caller owns each handle it receives through `out` and passes it to the
 *   matching ff_*_destroy, which accepts NULL. No handle needs another to stay
 *   alive. A returned string lives until its handle is changed or destroyed.
 * - Functions on const handles may run on many threads at once.
 * - Nothing aborts, throws, prints, handles signals or depends on the locale.
 * - A pthread_cancel takes effect after the call has returned.
 * - Whole weights with a total below 2^53 are solved exactly. For others,
 *   "optimal" means within a relative 1e-9 of the bound.
 * - The same input and options give the same output at any thread count, unless
 *   a time limit or a cancel cut the run.
 * - Enum values never change, and later releases may add more.
 */
#ifndef FIREFIGHTER_H_
#define FIREFIGHTER_H_

#include <stddef.h>
#include <stdint.h>

/* The version of this header. ff_version() gives that of the library. */
#define FF_VERSION_MAJOR 1
#define FF_VERSION_MINOR 2
#define FF_VERSION_PATCH 0

#if defined(__GNUC__)
#define FF_API __attribute__((visibility("default")))
#else
#define FF_API
#endif

/* Gives each enum the whole range of int in C++, as it has in C. */
#ifdef __cplusplus
#define FF_INT : int
extern "C" {
#else
#define FF_INT
#endif

/* ---- Statuses and version ---------------------------------------------- */

typedef enum ff_status FF_INT {
  FF_OK = 0,
  FF_INVALID_ARGUMENT = 1, /* a bad argument, or bad content in a file */
  FF_IO_ERROR = 2,         /* a file cannot be opened or read */
  FF_ILLEGAL_PLAN = 3,     /* a plan breaks the rules of the game */
  FF_LIMIT_EXCEEDED = 4,   /* beyond a documented size; the message names it */
  FF_OUT_OF_MEMORY = 5,
  FF_INTERNAL_ERROR = 6, /* a fault of the library or of GLPK */
  FF_UNSUPPORTED = 7     /* since 1.1: not for this kind of instance or form */
} ff_status;

/* The message of this thread's last failure, or "". It lives until the thread's
 * next call into the library. */
FF_API const char *ff_last_error(void);

typedef enum ff_error_kind FF_INT {
  FF_ERROR_KIND_OTHER = 0,
  FF_ERROR_KIND_NO_SOURCE = 1,      /* nothing says where the fire starts */
  FF_ERROR_KIND_NOT_A_FOREST = 2,   /* and it was not to be read as a network */
  FF_ERROR_KIND_UNKNOWN_VERTEX = 3, /* a name or a number that is none */
  FF_ERROR_KIND_AMBIGUOUS = 4,      /* a file can be read in several ways */
  FF_ERROR_KIND_FOREIGN_FORMAT = 5  /* a known format that is not read */
} ff_error_kind;

/* Since 1.2. The last failure as data, since the wording of messages may
 * change: its kind, the option that would settle it, such as "columns", and a
 * value that the input speaks for, such as "3,2". Either string may be "". All
 * three may be called in turn with ff_last_error. */
FF_API ff_error_kind ff_last_error_kind(void);
FF_API const char *ff_last_error_option(void);
FF_API const char *ff_last_error_value(void);

/* The version of the loaded library, as "major.minor.patch". */
FF_API const char *ff_version(void);

/* ---- Texts (since 1.2) ----------------------------------------------------
 * Tables and pictures of results, which are the same bytes in every language.
 */

typedef struct ff_text ff_text;

/* Each ff_*_text function lists the forms that it has, and answers any other
 * with FF_UNSUPPORTED. docs/cli.md gives the columns and the keys. */
typedef enum ff_form FF_INT {
  FF_FORM_CSV = 0,
  FF_FORM_JSON = 1,
  FF_FORM_FATES_CSV = 2, /* a row for each vertex */
  FF_FORM_FATES_JSON = 3,
  FF_FORM_DOT = 4, /* a picture, which Graphviz's `dot` turns into any format */
  FF_FORM_SVG = 5
} ff_form;

FF_API void ff_text_destroy(ff_text *text);

/* UTF-8 without any NUL but the last. */
FF_API const char *ff_text_string(const ff_text *text);

/* The regular file appears whole or not at all. */
FF_API ff_status ff_text_write_file(const ff_text *text, const char *path);

typedef enum ff_spelling FF_INT {
  FF_SPELLING_FLAGS = 0,   /* --step-length 2 */
  FF_SPELLING_KEYWORDS = 1 /* step_length="2" */
} ff_spelling;

/* A message or a notice of the library, with each option that it names spelt as
 * the program or the Python package takes it. */
FF_API ff_status ff_text_respell(const char *message, ff_spelling spelling,
                                 ff_text **out);

/* ---- Instances ----------------------------------------------------------- */

/* A forest or a network, with its sources, weights, names, budgets and targets.
 */
typedef struct ff_instance ff_instance;

/* `parents` and `weights` have `vertex_count` (at least 1) elements, in any
 * order. A parent of -1 marks a source. Weights are finite and not negative;
 * NULL makes them all 1. */
FF_API ff_status ff_instance_create(size_t vertex_count, const int32_t *parents,
                                    const double *weights, ff_instance **out);

/* Edge i joins tails[i] and heads[i]; a repeated edge counts once. With
 * sources, edges have no direction, each tree holds at most one source, and
 * the fire never reaches a tree that holds none. With `source_count` 0, edges
 * lead from parent to child and every vertex without a parent is a source. */
FF_API ff_status ff_instance_create_from_edges(
    size_t vertex_count, size_t edge_count, const int32_t *tails,
    const int32_t *heads, size_t source_count, const int32_t *sources,
    const double *weights /* or NULL */, ff_instance **out);

/* How edges carry the fire. The first two are for reading files only. */
typedef enum ff_direction FF_INT {
  FF_DIRECTION_FOREST = 0,     /* as ff_instance_create_from_edges takes them */
  FF_DIRECTION_AUTO = 1,       /* so too in a forest, else as the file says */
  FF_DIRECTION_UNDIRECTED = 2, /* both ways */
  FF_DIRECTION_DIRECTED = 3    /* from tail to head */
} ff_direction;

/* Since 1.1. Any graph, with any number of sources. Loops are dropped, and a
 * repeated edge counts once. With `source_count` 0, the sources of a directed
 * network are its vertices with no edge in; an undirected one is refused. */
FF_API ff_status ff_instance_create_network(
    size_t vertex_count, size_t edge_count, const int32_t *tails,
    const int32_t *heads, ff_direction direction, size_t source_count,
    const int32_t *sources, const double *weights /* or NULL */,
    ff_instance **out);

/* Since 1.1. As ff_instance_create_network, with weights of 1 and real time.
 * Edge i takes delays[i], which is finite and not negative, and sources[i]
 * ignites at ignitions[i]; no fire gets to a source before that. A vertex burns
 * at its least arrival over unprotected ways, unless that is after `horizon`,
 * which may be infinite. The firefighters of step t act at t * step_length, and
 * may protect what the fire gets to then or later. docs/algorithms.md gives the
 * precision. The guarantees for forests hold. */
FF_API ff_status ff_instance_create_timed(
    size_t vertex_count, size_t edge_count, const int32_t *tails,
    const int32_t *heads, const double *delays /* or NULL for all 1 */,
    ff_direction direction, size_t source_count, const int32_t *sources,
    const double *ignitions /* or NULL for all 0 */, double step_length,
    double horizon, ff_instance **out);

/* Since 1.1. An instance that can be changed on its own. It shares the large
 * parts with the original, so it takes no time or memory to speak of. */
FF_API ff_status ff_instance_copy(const ff_instance *instance,
                                  ff_instance **out);

FF_API void ff_instance_destroy(ff_instance *instance);

/* budgets[t - 1] is B(t) for ff_solve_ptas and a(t) for ff_solve_rmfc. The last
 * of the `count` (at least 1) entries repeats; zeros are allowed. Default: 1.
 */
FF_API ff_status ff_instance_set_budgets(ff_instance *instance, size_t count,
                                         const int32_t *budgets);

/* The vertices that ff_solve_rmfc must save; `count` 0 means none. */
FF_API ff_status ff_instance_set_targets(ff_instance *instance, size_t count,
                                         const int32_t *vertices);

/* Restores the default targets: the leaves that the fire can spread to. Only a
 * forest has any. */
FF_API ff_status ff_instance_reset_targets(ff_instance *instance);

/* One weight for each vertex, under the rules of ff_instance_create. */
FF_API ff_status ff_instance_set_weights(ff_instance *instance, size_t count,
                                         const double *weights);

/* One distinct, non-empty name for each vertex. Messages then use them. */
FF_API ff_status ff_instance_set_names(ff_instance *instance, size_t count,
                                       const char *const *names);

FF_API size_t ff_instance_vertex_count(const ff_instance *instance);

/* Since 1.1. FF_DIRECTION_FOREST if what the fire can reach is a forest with
 * one source in each tree, however the instance was made. Otherwise, whether
 * its edges are directed. */
FF_API ff_direction ff_instance_direction(const ff_instance *instance);

/* Since 1.2. Whether a fire from other sources, as in ff_rank, keeps to the
 * direction of the edges: FF_DIRECTION_DIRECTED or FF_DIRECTION_UNDIRECTED. An
 * instance has the direction that it was made with, and else none; a record of
 * times is directed. It can be set for a forest that burns whole, whose
 * directed edges then lead away from the sources. */
FF_API ff_direction ff_instance_edge_direction(const ff_instance *instance);
FF_API ff_status ff_instance_set_edge_direction(ff_instance *instance,
                                                ff_direction direction);

/* Since 1.1. Each edge once. Those of a forest lead away from its sources, and
 * leave out what the fire cannot reach. */
FF_API size_t ff_instance_edge_count(const ff_instance *instance);
FF_API ff_status ff_instance_get_edges(const ff_instance *instance,
                                       size_t capacity, int32_t *tails,
                                       int32_t *heads);

typedef enum ff_timescale FF_INT {
  FF_TIMESCALE_STEPS = 0,   /* no real time: each edge takes one step */
  FF_TIMESCALE_NUMBERS = 1, /* the unit of the delays or times */
  FF_TIMESCALE_DATES = 2    /* seconds, from 1970-01-01 00:00 UTC */
} ff_timescale;

/* Since 1.1. Step t is at the time start + t * step_length. The horizon is
 * infinite if there is none. */
FF_API ff_timescale ff_instance_timescale(const ff_instance *instance);
FF_API double ff_instance_start(const ff_instance *instance);
FF_API double ff_instance_step_length(const ff_instance *instance);
FF_API double ff_instance_horizon(const ff_instance *instance);

/* Since 1.2. When the firefighters of that step act. */
FF_API double ff_instance_time_of_step(const ff_instance *instance,
                                       int32_t step);

/* NULL if the instance has no names or no such vertex. */
FF_API const char *ff_instance_vertex_name(const ff_instance *instance,
                                           int32_t vertex);

/* Since 1.1. What the file's author sees in place of the name, such as the text
 * of a node in yEd. NULL if there is none, or no such vertex. */
FF_API const char *ff_instance_vertex_label(const ff_instance *instance,
                                            int32_t vertex);

/* Fails if no vertex has that name. Without names, a vertex goes by its number
 * in decimal. */
FF_API ff_status ff_instance_find_vertex(const ff_instance *instance,
                                         const char *name, int32_t *vertex);

/* The spread when nobody intervenes. For each vertex: the vertex that ignites
 * it (-1 if none does) and the step at which it burns (0 for a source, -1 if it
 * never does). With real time, that is the last step that is not after it
 * burns, from 0 to INT32_MAX. */
FF_API ff_status ff_instance_get_spread(const ff_instance *instance,
                                        size_t capacity, int32_t *parents,
                                        int32_t *steps);

FF_API ff_status ff_instance_get_weights(const ff_instance *instance,
                                         size_t capacity, double *weights);

FF_API size_t ff_instance_budget_count(const ff_instance *instance);
FF_API ff_status ff_instance_get_budgets(const ff_instance *instance,
                                         size_t capacity, int32_t *budgets);

/* The targets in force, named or default, in ascending order. */
FF_API size_t ff_instance_target_count(const ff_instance *instance);
FF_API ff_status ff_instance_get_targets(const ff_instance *instance,
                                         size_t capacity, int32_t *vertices);

/* ---- Instances from files (see docs/formats.md) -------------------------- */

/* How to read a file. Whatever is not set is recognised from the content.
 * Messages call each option after its function, as in "the weight column
 * option", with any value in parentheses behind it. */
typedef struct ff_read_options ff_read_options;

typedef enum ff_format FF_INT {
  FF_FORMAT_AUTO = 0,
  FF_FORMAT_TABLE = 1,
  FF_FORMAT_NEWICK = 2, /* also NEXUS */
  FF_FORMAT_GRAPHML = 3,
  FF_FORMAT_GML = 4,
  FF_FORMAT_NODE_LINK = 5,     /* JSON: node-link, nested or records */
  FF_FORMAT_ADJACENCY_LIST = 6 /* since 1.1 */
} ff_format;

typedef enum ff_header FF_INT {
  FF_HEADER_AUTO = 0,
  FF_HEADER_PRESENT = 1,
  FF_HEADER_ABSENT = 2
} ff_header;

typedef enum ff_date_order FF_INT {
  FF_DATE_ORDER_AUTO = 0,
  FF_DATE_ORDER_DAY_FIRST = 1,
  FF_DATE_ORDER_MONTH_FIRST = 2
} ff_date_order;

FF_API ff_status ff_read_options_create(ff_read_options **out);
FF_API void ff_read_options_destroy(ff_read_options *options);

FF_API ff_status ff_read_options_set_format(ff_read_options *options,
                                            ff_format format);

/* Names one more source. With any source named, a forest's edges have no
 * direction, unless ff_read_options_set_time makes them a record. */
FF_API ff_status ff_read_options_add_source(ff_read_options *options,
                                            const char *name);

/* Since 1.1. For ff_rank: unless `any` is 0, the first vertex stands in as the
 * source, and edges have no direction unless it is FF_DIRECTION_DIRECTED or
 * they are a record with times. */
FF_API ff_status ff_read_options_set_any_source(ff_read_options *options,
                                                int32_t any);

/* Since 1.1. Default: FF_DIRECTION_FOREST, which refuses any other graph. */
FF_API ff_status ff_read_options_set_direction(ff_read_options *options,
                                               ff_direction direction);

/* A column is given by its header, or by its number from 1. */
FF_API ff_status ff_read_options_set_columns(ff_read_options *options,
                                             const char *parent,
                                             const char *child);

/* Since 1.1. One more word that means "none" in the column of parents. */
FF_API ff_status ff_read_options_add_no_parent(ff_read_options *options,
                                               const char *word);

/* Since 1.1. The sheet of a workbook, by its name or by its number from 1. */
FF_API ff_status ff_read_options_set_sheet(ff_read_options *options,
                                           const char *sheet);

/* The column, or the node attribute, that holds the weights. */
FF_API ff_status ff_read_options_set_weight_column(ff_read_options *options,
                                                   const char *column);

/* Since 1.1. The columns, or the node attributes, with each vertex's place. */
FF_API ff_status ff_read_options_set_position_columns(ff_read_options *options,
                                                      const char *x,
                                                      const char *y);

/* Since 1.1. The column or attribute with the time that each edge takes, or
 * else with the time or date at which each child was reached. The edges of such
 * a record keep their direction; a list of dated contacts is refused. */
FF_API ff_status ff_read_options_set_delay(ff_read_options *options,
                                           const char *column);
FF_API ff_status ff_read_options_set_time(ff_read_options *options,
                                          const char *column);

/* Since 1.1. Numbers; with dates also texts such as "12h" and "2020-03-09". A
 * horizon such as "+30" counts from the start. */
FF_API ff_status ff_read_options_set_step_length(ff_read_options *options,
                                                 const char *length);
FF_API ff_status ff_read_options_set_start(ff_read_options *options,
                                           const char *time);
FF_API ff_status ff_read_options_set_horizon(ff_read_options *options,
                                             const char *time);

/* Since 1.1. For dates such as 3/4/2020. */
FF_API ff_status ff_read_options_set_date_order(ff_read_options *options,
                                                ff_date_order order);

/* Since 1.2. What an edge takes that has no delay of its own. */
FF_API ff_status ff_read_options_set_default_delay(ff_read_options *options,
                                                   const char *length);

/* Since 1.2. More sources, listed as targets are; one tree may hold several. A
 * column "ignition" gives their times, counted from the start. */
FF_API ff_status ff_read_options_set_sources_file(ff_read_options *options,
                                                  const char *path);

/* Since 1.2. A table with a row for each vertex. The options of the weight, the
 * time and the position name its columns before those of the graph's file. */
FF_API ff_status ff_read_options_set_vertices_file(ff_read_options *options,
                                                   const char *path);

/* A second table, of vertex names and their weights. */
FF_API ff_status ff_read_options_set_weights_file(ff_read_options *options,
                                                  const char *path);

FF_API ff_status ff_read_options_set_header(ff_read_options *options,
                                            ff_header header);

/* A punctuation mark, "\t", or " " for any run of blanks. */
FF_API ff_status ff_read_options_set_delimiter(ff_read_options *options,
                                               const char *delimiter);

/* "." or ",". */
FF_API ff_status ff_read_options_set_decimal_mark(ff_read_options *options,
                                                  const char *mark);

/* Such as "utf-8", "utf-16le" or "windows-1252". */
FF_API ff_status ff_read_options_set_encoding(ff_read_options *options,
                                              const char *encoding);

/* Since 1.1. As ff_options_set_threads, for reading a large table. */
FF_API ff_status ff_read_options_set_threads(ff_read_options *options,
                                             int32_t threads);

/* Here and in the other readers, the path "-" is standard input. */
FF_API ff_status ff_instance_read_file(
    const char *path, const ff_read_options *options /* or NULL */,
    ff_instance **out);

/* Reads the `size` bytes at `data` as the content of a file. */
FF_API ff_status ff_instance_read_buffer(
    const void *data, size_t size, const ff_read_options *options /* or NULL */,
    ff_instance **out);

/* Since 1.2. The numbers, from 1, of the two columns that hold the edges when
 * those bytes are read as a table; 0 for an adjacency list. */
FF_API ff_status ff_read_options_find_columns(const ff_read_options *options,
                                              const void *data, size_t size,
                                              int32_t *parent, int32_t *child);

/* Sets the targets from a file of vertex names. */
FF_API ff_status ff_instance_read_targets(ff_instance *instance,
                                          const char *path);

/* Since 1.1. Each vertex's place as it was read, or NaN. */
FF_API ff_status ff_instance_get_positions(const ff_instance *instance,
                                           size_t capacity, double *xs,
                                           double *ys);

/* Lines for a person on how the file was read: its format, columns, sources and
 * weights. "" for an instance that came from no file. */
FF_API const char *ff_instance_description(const ff_instance *instance);

/* Lines for a person on what was assumed or left out in reading, or "". */
FF_API const char *ff_instance_notices(const ff_instance *instance);

/* ---- Rules of protection (since 1.2; see docs/rules.md) --------------------
 * They combine with each other, and hold for every solve, check and picture. */

typedef enum ff_protection FF_INT {
  FF_PROTECTION_VERTICES = 0,
  FF_PROTECTION_EDGES = 1
} ff_protection;

/* With FF_PROTECTION_EDGES, a move closes an edge, both ways if it has no
 * direction, and is in time until the fire would have crossed it. Its vertex is
 * the edge's head, and an ff_plan also has its tail. Set this before the lists.
 */
FF_API ff_status ff_instance_set_protection(ff_instance *instance,
                                            ff_protection protection);

typedef enum ff_list FF_INT {
  FF_LIST_SOURCES = 0,   /* at least 1; they ignite when the first one did */
  FF_LIST_TARGETS = 1,   /* as ff_instance_set_targets */
  FF_LIST_PROTECTED = 2, /* out of the fire's reach from the start, for free */
  FF_LIST_PROTECTABLE = 3,  /* moves may protect only these */
  FF_LIST_UNPROTECTABLE = 4 /* or all but these; not both */
} ff_list;

/* Replaces a list. An entry with a tail other than -1 is the edge from there to
 * its vertex. The last two lists hold what moves protect, and FF_LIST_PROTECTED
 * may hold both kinds, but no source. New sources take one pass over the graph;
 * see ff_instance_edge_direction for forests. */
FF_API ff_status ff_instance_set_list(ff_instance *instance, ff_list list,
                                      size_t count,
                                      const int32_t *tails /* or NULL */,
                                      const int32_t *vertices);

/* The same from a file of names, or of pairs of them. */
FF_API ff_status ff_instance_read_list(ff_instance *instance, ff_list list,
                                       const char *path);

/* Protection only delays: a protected vertex burns and passes the fire on
 * `length` later, and a closed edge takes that much longer. Needs a horizon,
 * and leaves a forest with the algorithms of a network. Default: infinity. */
FF_API ff_status ff_instance_set_holds(ff_instance *instance, double length);

/* In place of the budgets: counts[i] firefighters come at times[i], which is
 * not before the start, and no others. Step t is then the t-th distinct time.
 */
FF_API ff_status ff_instance_set_releases(ff_instance *instance, size_t count,
                                          const double *times,
                                          const int32_t *counts);

/* Reads a time, or a length unless `is_length` is 0, as the horizon and the
 * step length of the instance's file are read. */
FF_API ff_status ff_instance_parse_time(const ff_instance *instance,
                                        const char *text, int32_t is_length,
                                        double *time);

/* ---- Options ------------------------------------------------------------- */

/* Stops solves from another thread or from a signal handler. */
typedef struct ff_cancel_token ff_cancel_token;

FF_API ff_status ff_cancel_token_create(ff_cancel_token **out);
FF_API void ff_cancel_token_destroy(ff_cancel_token *token);

/* Stops every solve that uses the token, now and later. Async-signal-safe. */
FF_API void ff_cancel_token_cancel(ff_cancel_token *token);

typedef struct ff_options ff_options;

/* docs/algorithms.md gives the cost and the practical size of each. The
 * guarantees are for forests. Other networks take the first three only. */
typedef enum ff_algorithm FF_INT {
  FF_ALGORITHM_AUTO = 0,        /* within epsilon; RMFC: at most 12 times */
  FF_ALGORITHM_EXACT = 1,       /* a proven optimum, however long it takes */
  FF_ALGORITHM_GREEDY = 2,      /* half the optimum; RMFC: no guarantee */
  FF_ALGORITHM_LP_ROUNDING = 3, /* Firefighter only: 1 - 1/e of the optimum */
  FF_ALGORITHM_PAPER = 4,       /* the published PTAS or 12-approximation */
  FF_ALGORITHM_DP = 5,          /* within epsilon; RMFC: at most twice */
  FF_ALGORITHM_LOG_STAR = 6,    /* RMFC only: O(log* n) times the optimum */
  FF_ALGORITHM_ENUM = 7         /* since 1.1; RMFC only: the paper's Enum */
} ff_algorithm;

/* Told the best objective and bound so far, on the thread that called the
 * solver: with the first plan, and then about every 50 ms. A result other than
 * 0 cancels the solve. It must not throw or jump out. */
typedef int (*ff_progress_callback)(void *user_data, double elapsed_seconds,
                                    double objective, double bound);

FF_API ff_status ff_options_create(ff_options **out);
FF_API void ff_options_destroy(ff_options *options);

/* Default: FF_ALGORITHM_AUTO. */
FF_API ff_status ff_options_set_algorithm(ff_options *options,
                                          ff_algorithm algorithm);

/* Seconds from the start of each solve, in [0, infinity]. Default: infinity. */
FF_API ff_status ff_options_set_time_limit(ff_options *options, double seconds);

/* The most threads that work at once, in [1, 1024]. Default: 1. */
FF_API ff_status ff_options_set_threads(ff_options *options, int32_t threads);

FF_API ff_status ff_options_set_progress_callback(
    ff_options *options, ff_progress_callback callback /* or NULL */,
    void *user_data /* or NULL */);

FF_API ff_status ff_options_set_cancel_token(
    ff_options *options, const ff_cancel_token *token /* or NULL */);

/* ---- Solving ------------------------------------------------------------- */

/* A legal plan, its objective and a true bound on the optimum. */
typedef struct ff_solution ff_solution;

/* Saves at least (1 - epsilon) times the bound, for epsilon in [0, 1). The
 * exact, greedy and LP-rounding algorithms keep their own guarantees instead.
 * A time limit or a cancel gives FF_OK, with the best plan so far.
 *
 * On a network that is no forest, FF_ALGORITHM_AUTO stops once the gap is
 * within epsilon of both what is saved and what burns. Failing that, it stops
 * at the time limit or, without one, after a counted effort. */
FF_API ff_status ff_solve_ptas(const ff_instance *instance, double epsilon,
                               const ff_options *options /* or NULL */,
                               ff_solution **out);

/* Ignores the weights. An instance that no B can solve gives FF_OK and
 * FF_TERMINATION_INFEASIBLE; one with no target in danger has B = 0. A network
 * that is no forest needs named targets. */
FF_API ff_status ff_solve_rmfc(const ff_instance *instance,
                               const ff_options *options /* or NULL */,
                               ff_solution **out);

FF_API void ff_solution_destroy(ff_solution *solution);

typedef enum ff_termination FF_INT {
  FF_TERMINATION_UNKNOWN = 0,          /* only for a NULL solution */
  FF_TERMINATION_OPTIMAL = 1,          /* the objective meets the bound */
  FF_TERMINATION_WITHIN_TOLERANCE = 2, /* objective >= (1 - epsilon) * bound */
  FF_TERMINATION_APPROXIMATE = 3, /* the algorithm ended with a wider gap */
  FF_TERMINATION_TIME_LIMIT = 4,
  FF_TERMINATION_CANCELLED = 5,
  FF_TERMINATION_INFEASIBLE = 6
} ff_termination;

FF_API ff_termination ff_solution_termination(const ff_solution *solution);

/* Firefighter: the weight that would have burnt and does not. RMFC: B, or
 * infinity if infeasible. */
FF_API double ff_solution_objective(const ff_solution *solution);

/* Firefighter: no plan saves more. RMFC: no smaller B saves every target. */
FF_API double ff_solution_bound(const ff_solution *solution);

/* If infeasible, a target that burns whatever B is. Otherwise -1. */
FF_API int32_t ff_solution_doomed_target(const ff_solution *solution);

/* The plan: move i protects vertices[i] at steps[i], in order of step. */
FF_API size_t ff_solution_move_count(const ff_solution *solution);
FF_API ff_status ff_solution_get_moves(const ff_solution *solution,
                                       size_t capacity, int32_t *steps,
                                       int32_t *vertices);

/* prices[t - 1] is the price of a firefighter at step t, for each step of the
 * unhindered spread. ff_bound_from_prices turns them into a bound; a search may
 * have proved the solution's bound tighter than that. With delays, there is one
 * for each distinct number of firefighters that come in time for a vertex. On a
 * network they are often all 0, and seldom prove its bound. */
FF_API size_t ff_solution_price_count(const ff_solution *solution);
FF_API ff_status ff_solution_get_prices(const ff_solution *solution,
                                        size_t capacity, double *prices);

typedef enum ff_fate FF_INT {
  FF_FATE_BURNT = 0,     /* step: when it burns; 0 for a source */
  FF_FATE_PROTECTED = 1, /* step: when it is protected; 0 from the start */
  FF_FATE_SAVED = 2,     /* step: when a protected vertex cuts it off */
  FF_FATE_UNREACHED = 3  /* step: -1; it is never in danger */
} ff_fate;

/* For each vertex, its ff_fate under the plan and the step of that fate. */
FF_API ff_status ff_solution_get_fates(const ff_solution *solution,
                                       size_t capacity, int32_t *fates,
                                       int32_t *steps);

/* Named counts of the work done, for people: the set of names may change. */
FF_API size_t ff_solution_counter_count(const ff_solution *solution);
FF_API const char *ff_solution_counter_name(const ff_solution *solution,
                                            size_t index);
FF_API int64_t ff_solution_counter_value(const ff_solution *solution,
                                         size_t index);

/* ---- Every number of firefighters (since 1.2) ---------------------------- */

typedef struct ff_curve ff_curve;

/* Solves as ff_solve_ptas does for 1, 2, ... times the budgets, until `up_to`
 * or until more cannot help. The points share their plans and bounds. A time
 * limit or a cancel is for the whole, and keeps at least one point. The
 * progress callback is told about the point that the calling thread solves. */
FF_API ff_status ff_solve_curve(const ff_instance *instance, int32_t up_to,
                                double epsilon,
                                const ff_options *options /* or NULL */,
                                ff_curve **out);
FF_API void ff_curve_destroy(ff_curve *curve);

/* Point i is the solution for i + 1 times the budgets. */
FF_API size_t ff_curve_point_count(const ff_curve *curve);
FF_API ff_status ff_curve_point(const ff_curve *curve, size_t index,
                                ff_solution **out);

/* No number of firefighters saves more. */
FF_API double ff_curve_ceiling(const ff_curve *curve);

/* As CSV, JSON, DOT or SVG. */
FF_API ff_status ff_curve_text(const ff_curve *curve, ff_form form,
                               ff_text **out);

/* Puts a curve together from the figures of `count` (at least 1) points. They
 * have no plans. */
FF_API ff_status ff_curve_create(const ff_instance *instance,
                                 ff_algorithm algorithm, double ceiling,
                                 size_t count, const double *objectives,
                                 const double *bounds,
                                 const int32_t *terminations, ff_curve **out);

/* ---- Every ignition point (since 1.1) ------------------------------------ */

/* The loss from each of some sources, under its best plan. */
typedef struct ff_ranking ff_ranking;

/* Solves as ff_solve_ptas does, with each of `sources` as the only one, or with
 * each vertex if `sources` is NULL. See ff_instance_edge_direction for forests.
 * A time limit or a cancel is for the whole, and keeps the finished rows. The
 * progress callback is told their number as the objective, and that of all rows
 * as the bound. FF_ALGORITHM_AUTO spends less on each source than on one solve.
 */
FF_API ff_status ff_rank(const ff_instance *instance, size_t source_count,
                         const int32_t *sources /* or NULL */, double epsilon,
                         const ff_options *options /* or NULL */,
                         ff_ranking **out);
FF_API void ff_ranking_destroy(ff_ranking *ranking);

/* Since 1.2. Puts a ranking together from rows in any order, such as those of
 * several calls. Unless `is_sample` is 0, their sources were drawn at random.
 */
FF_API ff_status ff_ranking_create(
    const ff_instance *instance, ff_algorithm algorithm, int32_t is_sample,
    size_t count, const int32_t *vertices, const double *at_risk,
    const double *objectives, const double *bounds, const int32_t *terminations,
    ff_ranking **out);

/* Writes `count` distinct vertices, drawn alike on every machine. */
FF_API ff_status ff_instance_sample(const ff_instance *instance, size_t count,
                                    int32_t seed, int32_t *vertices);

/* A row for each distinct source, in falling order of at_risk - objective and
 * then by vertex. What is at risk burns when nobody intervenes, and leaves the
 * source out. Rows that are not finished come last, with NaN and the
 * ff_termination that says why. Any of the arrays may be NULL. */
FF_API size_t ff_ranking_row_count(const ff_ranking *ranking);
FF_API ff_status ff_ranking_get_rows(const ff_ranking *ranking, size_t capacity,
                                     int32_t *vertices, double *at_risk,
                                     double *objectives, double *bounds,
                                     int32_t *terminations);

/* The mean, over the finished rows, of the share of all weight that does not
 * burn; the same for their bounds; and half the width of the 95% confidence
 * interval, if the rows are a random sample of all vertices. NaN without rows.
 */
FF_API double ff_ranking_surviving_rate(const ff_ranking *ranking);
FF_API double ff_ranking_rate_bound(const ff_ranking *ranking);
FF_API double ff_ranking_rate_margin(const ff_ranking *ranking);

/* Since 1.2. The ends of that interval. NaN unless the finished rows are a
 * sample: those of ff_rank are if it was given no sources and cut short. */
FF_API double ff_ranking_rate_low(const ff_ranking *ranking);
FF_API double ff_ranking_rate_high(const ff_ranking *ranking);

/* Since 1.2. As CSV, JSON, DOT or SVG. */
FF_API ff_status ff_ranking_text(const ff_ranking *ranking, ff_form form,
                                 ff_text **out);

/* ---- Checking a plan ----------------------------------------------------- */

/* What happens under a plan. */
typedef struct ff_replay ff_replay;

/* Plays `move_count` moves, in any order, with `multiplier` times each step's
 * budget: 1 for Firefighter, B for RMFC. FF_ILLEGAL_PLAN names a move that
 * overspends, comes too late or repeats a vertex. */
FF_API ff_status ff_replay_create(const ff_instance *instance,
                                  int32_t multiplier, size_t move_count,
                                  const int32_t *steps, const int32_t *vertices,
                                  ff_replay **out);
FF_API void ff_replay_destroy(ff_replay *replay);

/* Neither counts sources or vertices that the fire cannot reach. */
FF_API double ff_replay_saved_weight(const ff_replay *replay);
FF_API double ff_replay_burnt_weight(const ff_replay *replay);

FF_API size_t ff_replay_burnt_target_count(const ff_replay *replay);

/* As ff_solution_get_fates. */
FF_API ff_status ff_replay_get_fates(const ff_replay *replay, size_t capacity,
                                     int32_t *fates, int32_t *steps);

/* Since 1.1. The time of each fate, in the instance's unit; NaN for none. */
FF_API ff_status ff_replay_get_times(const ff_replay *replay, size_t capacity,
                                     double *times);

typedef enum ff_problem FF_INT {
  FF_PROBLEM_UNKNOWN = 0,
  FF_PROBLEM_FIREFIGHTER = 1,
  FF_PROBLEM_RMFC = 2,
  FF_PROBLEM_PREVENTION = 3 /* since 1.2 */
} ff_problem;

/* The bound that `count` finite, non-negative step prices prove, in one pass
 * over the tree of ff_instance_get_spread and rounded to the safe side. Later
 * steps have price 0. */
FF_API ff_status ff_bound_from_prices(const ff_instance *instance,
                                      ff_problem problem, size_t count,
                                      const double *prices, double *bound);

/* Moves that no solve has vouched for, with whatever their file claims. */
typedef struct ff_plan ff_plan;

/* Reads the program's JSON or CSV, or any table of steps and vertex names.
 * Refuses a plan that was made with other real time or under other rules. */
FF_API ff_status ff_plan_read_file(const ff_instance *instance,
                                   const char *path, ff_plan **out);
FF_API void ff_plan_destroy(ff_plan *plan);

/* Since 1.2. The plan of a solution, with all its claims. */
FF_API ff_status ff_solution_plan(const ff_solution *solution, ff_plan **out);

/* Since 1.2. Moves without any claim. A move with a tail other than -1 closes
 * the edge from there to its vertex. */
FF_API ff_status ff_plan_create(size_t move_count, const int32_t *steps,
                                const int32_t *tails /* or NULL */,
                                const int32_t *vertices, ff_plan **out);

/* Since 1.2. For no claim, give FF_PROBLEM_UNKNOWN, NaN or an empty array. */
FF_API ff_status ff_plan_set_claims(ff_plan *plan, ff_problem problem,
                                    double objective, double bound,
                                    size_t price_count, const double *prices,
                                    size_t budget_count,
                                    const int32_t *budgets);

/* Since 1.2. How the solve that made it ended. `doomed_target` may be -1. */
FF_API ff_status ff_plan_set_termination(ff_plan *plan, ff_algorithm algorithm,
                                         ff_termination termination,
                                         int32_t doomed_target);

/* Since 1.2. These play the plan with its own budgets, if it has any, and with
 * its objective as B if it is for RMFC. The text is CSV or JSON that
 * ff_plan_read_file opens, its fates in either, or DOT. */
FF_API ff_status ff_plan_replay(const ff_instance *instance,
                                const ff_plan *plan, ff_replay **out);
FF_API ff_status ff_plan_text(const ff_instance *instance, const ff_plan *plan,
                              ff_form form, ff_text **out);

/* Since 1.2. What burns at `time` under the plan (FF_LIST_SOURCES), or what is
 * protected by then (FF_LIST_PROTECTED), as the file from which a later plan
 * can start. FF_UNSUPPORTED with holds. */
FF_API ff_status ff_plan_state_text(const ff_instance *instance,
                                    const ff_plan *plan, double time,
                                    ff_list list, ff_text **out);

/* Since 1.1. Short for ff_plan_create, ff_plan_set_claims, ff_plan_text and
 * ff_text_write_file: as CSV if the path ends in .csv, and else as JSON. */
FF_API ff_status ff_plan_write_file(const ff_instance *instance,
                                    const char *path, size_t move_count,
                                    const int32_t *steps,
                                    const int32_t *vertices, ff_problem problem,
                                    double objective, double bound,
                                    size_t price_count, const double *prices);

FF_API size_t ff_plan_move_count(const ff_plan *plan);
FF_API ff_status ff_plan_get_moves(const ff_plan *plan, size_t capacity,
                                   int32_t *steps, int32_t *vertices);

/* Since 1.2. See ff_plan_create. */
FF_API ff_status ff_plan_get_tails(const ff_plan *plan, size_t capacity,
                                   int32_t *tails);

/* The claims: FF_PROBLEM_UNKNOWN, NaN or no entries where there is none. */
FF_API ff_problem ff_plan_problem(const ff_plan *plan);
FF_API double ff_plan_objective(const ff_plan *plan);
FF_API double ff_plan_bound(const ff_plan *plan);
FF_API size_t ff_plan_price_count(const ff_plan *plan);
FF_API ff_status ff_plan_get_prices(const ff_plan *plan, size_t capacity,
                                    double *prices);
FF_API size_t ff_plan_budget_count(const ff_plan *plan);
FF_API ff_status ff_plan_get_budgets(const ff_plan *plan, size_t capacity,
                                     int32_t *budgets);

/* Since 1.2. The verdict on a plan and on each of its claims. */
typedef struct ff_check ff_check;

/* With FF_PROBLEM_UNKNOWN, the problem is the plan's, or else RMFC if targets
 * are named. With a `multiplier` of -1, B is the plan's objective, or else 1.
 * The budgets are the plan's, unless ff_instance_set_budgets has been called.
 * An illegal move gives FF_OK and a failure; a claimed B that is no whole
 * number from 0 up gives FF_ILLEGAL_PLAN, as nothing can be played. */
FF_API ff_status ff_check_create(const ff_instance *instance,
                                 const ff_plan *plan, ff_problem problem,
                                 int32_t multiplier, ff_check **out);
FF_API void ff_check_destroy(ff_check *check);

/* Each reason why the plan is illegal or a claim is false. None: it is valid.
 */
FF_API size_t ff_check_failure_count(const ff_check *check);
FF_API const char *ff_check_failure(const ff_check *check, size_t index);

/* Lines for a person on claims that did not apply, or "". */
FF_API const char *ff_check_notices(const ff_check *check);

/* The plan as it was played: with that problem and those budgets, the objective
 * that it has (NaN for an illegal Firefighter plan), and any claimed bound that
 * applies. */
FF_API ff_status ff_check_plan(const ff_check *check, ff_plan **out);

/* What the plan's prices prove, or NaN; and, as 1 or 0, whether that verifies
 * its bound and whether it proves the plan optimal. */
FF_API double ff_check_bound(const ff_check *check);
FF_API int32_t ff_check_bound_verified(const ff_check *check);
FF_API int32_t ff_check_proved_optimal(const ff_check *check);

/* As JSON. */
FF_API ff_status ff_check_text(const ff_check *check, ff_form form,
                               ff_text **out);

/* ---- One plan for many fires (since 1.2; see docs/prevention.md) -----------
 * An instance with many fires takes weights, names, ff_instance_set_protection
 * and the last three lists, and sampled fires take sources too. Time plays no
 * part. What follows one spread answers it with FF_UNSUPPORTED. A source burns
 * whatever is protected, and its weight is not counted. */

/* Edge i leads from tails[i] to heads[i] in the fire fires[i], which is below
 * `fire_count`. A fire starts at each of its vertices that has no edge in, and
 * one without edges has gone out. */
FF_API ff_status ff_instance_create_recorded(
    size_t vertex_count, size_t edge_count, const int32_t *tails,
    const int32_t *heads, size_t fire_count, const int32_t *fires,
    ff_instance **out);

/* Edge i passes a fire on with chances[i], from 0 to 1; of a repeated edge's
 * the greatest counts. With `source_count` 0, each fire starts at one vertex
 * that is drawn at random. */
FF_API ff_status ff_instance_create_sampled(
    size_t vertex_count, size_t edge_count, const int32_t *tails,
    const int32_t *heads, const double *chances, ff_direction direction,
    size_t source_count, const int32_t *sources, ff_instance **out);

/* With either, every reader gives many fires. The first is the column that says
 * of which fire a row is. The second is a number from 0 to 1, or the column or
 * attribute with each edge's chance. */
FF_API ff_status ff_read_options_set_scenario(ff_read_options *options,
                                              const char *column);
FF_API ff_status ff_read_options_set_chance(ff_read_options *options,
                                            const char *chance);

/* The column or attribute with what it costs to protect a vertex or an edge.
 * The instance then has that protection. */
FF_API ff_status ff_read_options_set_cost(ff_read_options *options,
                                          const char *column,
                                          ff_protection protection);

/* Without those two options, each file is one recorded fire. A folder stands
 * for its files in the order of their names, but for hidden ones. */
FF_API ff_status ff_instance_read_fires(
    size_t path_count, const char *const *paths,
    const ff_read_options *options /* or NULL */, ff_instance **out);

/* The number of recorded fires; 0 for any other instance. */
FF_API size_t ff_instance_fire_count(const ff_instance *instance);

/* What a plan may cost. Default: 1, and for a forecast the plan's own. */
FF_API ff_status ff_instance_set_total_budget(ff_instance *instance,
                                              double budget);

/* Entry i, as in ff_instance_set_list, costs costs[i], which is not negative.
 * What is left out cannot be protected. With `count` 0, all cost 1 again. */
FF_API ff_status ff_instance_set_costs(ff_instance *instance, size_t count,
                                       const int32_t *tails /* or NULL */,
                                       const int32_t *vertices,
                                       const double *costs);

/* How many fires are drawn, for a plan or else for a forecast. Default: 0,
 * which chooses by their size and their variance. FF_LIMIT_EXCEEDED answers a
 * solve whose fires would have over 2^28 arcs in all. */
FF_API ff_status ff_options_set_samples(ff_options *options, int32_t count);

/* Chooses the fires that are drawn or held out, alike on every machine.
 * Default: 1. */
FF_API ff_status ff_options_set_seed(ff_options *options, int32_t seed);

/* The share of recorded fires, in [0, 1), that a solve keeps for its fresh
 * forecast. Default: 0. */
FF_API ff_status ff_options_set_holdout(ff_options *options, double share);

/* As ff_solve_ptas on a network. The objective and the bound are means over the
 * fires at hand, and say nothing of others. All moves have step 0.
 * ff_solve_curve does the same for 1, 2, ... times the total budget. */
FF_API ff_status ff_solve_prevention(const ff_instance *instance,
                                     double epsilon,
                                     const ff_options *options /* or NULL */,
                                     ff_solution **out);

/* What a plan does against some fires. */
typedef struct ff_forecast ff_forecast;

/* On the fires that the plan was made for or, unless `is_fresh` is 0, on those
 * that it has not seen: FF_UNSUPPORTED if there are none. The point of a curve
 * has only the first, and of that only the means. */
FF_API ff_status ff_solution_forecast(const ff_solution *solution,
                                      int32_t is_fresh, ff_forecast **out);

/* On `count` fires from number `first`; with `count` 0, on as many as the
 * options say or as are wanted. Sampled fires are the fresh ones of a solve
 * with that seed. A time limit or a cancel keeps the fires that are finished,
 * and the progress callback is told their number and that of all.
 * FF_ILLEGAL_PLAN names a move that is not allowed, or says that the plan
 * overspends. */
FF_API ff_status ff_forecast_create(const ff_instance *instance,
                                    const ff_plan *plan, size_t first,
                                    size_t count,
                                    const ff_options *options /* or NULL */,
                                    ff_forecast **out);

/* Puts a forecast together from the arrays of the two functions below, such as
 * those of several calls: the first two joined, and the last two summed. */
FF_API ff_status ff_forecast_assemble(
    const ff_instance *instance, const ff_plan *plan, size_t fire_count,
    const double *at_risk, const double *burnt, const int32_t *without_plan,
    const int32_t *with_plan, ff_forecast **out);
FF_API void ff_forecast_destroy(ff_forecast *forecast);

/* For each fire: the weight that burns without the plan, and with it. */
FF_API size_t ff_forecast_fire_count(const ff_forecast *forecast);
FF_API ff_status ff_forecast_get_fires(const ff_forecast *forecast,
                                       size_t capacity, double *at_risk,
                                       double *burnt);

/* For each vertex: in how many of the fires it burns, as a source too. */
FF_API ff_status ff_forecast_get_counts(const ff_forecast *forecast,
                                        size_t capacity, int32_t *without_plan,
                                        int32_t *with_plan);

/* The means over the fires, and half the width of the 95% confidence interval
 * of the second, which is NaN for one fire. */
FF_API double ff_forecast_at_risk(const ff_forecast *forecast);
FF_API double ff_forecast_burnt(const ff_forecast *forecast);
FF_API double ff_forecast_margin(const ff_forecast *forecast);

/* What the plan costs. */
FF_API double ff_forecast_cost(const ff_forecast *forecast);

/* How many fires ff_forecast_create goes on to after these: all recorded ones,
 * or as many samples as bring the margin within 5% of the mean. */
FF_API size_t ff_forecast_wanted_count(const ff_forecast *forecast);

/* Lines for a person, such as that more fires would help, or "". */
FF_API const char *ff_forecast_notices(const ff_forecast *forecast);

/* As JSON; each vertex's chances of burning as either form of fates; or a map
 * of them as DOT or SVG, if the vertices have positions. */
FF_API ff_status ff_forecast_text(const ff_forecast *forecast, ff_form form,
                                  ff_text **out);

/* ---- Reductions (see docs/algorithms.md) --------------------------------- */

/* A simpler forest without delays, with the way back to the original. One that
 * would be too large is refused at once with FF_LIMIT_EXCEEDED. */
typedef struct ff_reduction ff_reduction;

/* One firefighter a step, with the same optimum in both problems. */
FF_API ff_status ff_reduce_to_unit_budgets(const ff_instance *instance,
                                           ff_reduction **out);

/* Weight 1 everywhere. A plan that saves a share `alpha` in (0, 1] of the
 * reduced optimum maps back to one that saves (1 - delta) * alpha of the
 * original optimum, for `delta` in (0, 1). */
FF_API ff_status ff_reduce_to_unit_weights(const ff_instance *instance,
                                           double delta, double alpha,
                                           ff_reduction **out);
FF_API void ff_reduction_destroy(ff_reduction *reduction);

/* The reduced instance. It has names, and original vertices keep theirs; a
 * vertex on a step without firefighters may be merged into its parent. */
FF_API ff_status ff_reduction_instance(const ff_reduction *reduction,
                                       ff_instance **out);

/* Turns a plan that ff_replay_create accepts on the reduced instance into one
 * that it accepts on the original, with the same `multiplier`. */
FF_API ff_status ff_reduction_map_back(const ff_reduction *reduction,
                                       int32_t multiplier, size_t move_count,
                                       const int32_t *steps,
                                       const int32_t *vertices, ff_plan **out);

#ifdef __cplusplus
} /* extern "C" */
#endif

#endif /* FIREFIGHTER_H_ */
