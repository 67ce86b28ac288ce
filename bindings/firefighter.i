/* The C API as an internal class `Native` of each binding, with one method for
 * each function of the header. A status other than FF_OK becomes an exception.
 *
 * Each language's marshal.i says how the kinds of argument below cross, and
 * defines the macros %ff_handle, %ff_enum and %ff_array. */
%module Native

%{
#include "firefighter.h"
%}

%include "marshal.i"

%ff_handle(ff_cancel_token)
%ff_handle(ff_check)
%ff_handle(ff_curve)
%ff_handle(ff_forecast)
%ff_handle(ff_instance)
%ff_handle(ff_options)
%ff_handle(ff_plan)
%ff_handle(ff_ranking)
%ff_handle(ff_read_options)
%ff_handle(ff_reduction)
%ff_handle(ff_replay)
%ff_handle(ff_solution)
%ff_handle(ff_text)

%ff_enum(ff_algorithm, Algorithm)
%ff_enum(ff_date_order, DateOrder)
%ff_enum(ff_direction, Direction)
%ff_enum(ff_error_kind, ErrorKind)
%ff_enum(ff_form, Form)
%ff_enum(ff_format, Format)
%ff_enum(ff_header, Header)
%ff_enum(ff_list, Role)
%ff_enum(ff_problem, Problem)
%ff_enum(ff_protection, Protection)
%ff_enum(ff_termination, Termination)
%ff_enum(ff_timescale, Timescale)

%ff_array(int32_t, int)
%ff_array(double, double)

/* Counts are those of vertices or of a managed array, so they fit an int. */
%apply int { int32_t, size_t };
%apply long long { int64_t };

%rename("$ignore", regextarget=1) "^FF_VERSION_";
%ignore ff_text_respell;

%include "firefighter.h"
