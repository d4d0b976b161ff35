// Lowering the tree of one routine to IR, for both languages. It only reads the program, so threads may share that.
//
// A chain of operators or selectors leans to the left and may be of any length, so it is walked with a stack.
// Recursion follows only brackets and nested statements, which the parsers limit.
#ifndef MACRAME_LANG_LOWER_LOWER_H
#define MACRAME_LANG_LOWER_LOWER_H

#include "ir/build.h"
#include "lang/tree.h"
#include "lang/types.h"

// A slot for a large value that lives within one statement, and is used again by later ones.
typedef struct {
    TypeId type;
    Value slot;
    uint32_t statement; // the last one to use it
} Temporary;

// An OUT or IN OUT argument, whose value goes back to its variable after the call.
typedef struct {
    const Object *formal;
    TypeId type; // of the variable
    IrAddress variable, temporary;
} CopyBack;

// Something that must wait for an ARRAYDEF or a DECL: computing a descriptor's size, or allocating a variable.
typedef struct {
    Tree after;    // NO_TREE for the routine's start
    uint32_t rank; // among the steps that wait for the same node
    Tree node;     // the ARRAYDEF or the DECL
} HeapStep;

enum { KEPT_TEMPORARIES = 16 };
enum { MAX_LINK_STEPS = 8 };    // a frame that lies further out is found in the display
enum { SMALL_VALUE_SIZE = 64 }; // up to this an aggregate gets a slot of its own, which the optimizer may take apart

typedef struct {
    const Program *program;
    const Routine *routine;
    IrBody *body;
    unsigned arithmetic_flags;
    Value *homes;      // by an object's `local`: its address, or for STORAGE_PARAMETER its value
    Value frame;       // the record that inner routines share
    Value older_frame; // what the display held before it
    IndexVec stack, loop_exits;
    VEC(CopyBack) copy_backs;
    VEC(HeapStep) heap_steps; // those still to come, the next one last
    Value first_array;        // the first that the routine has allocated
    Value first_copy;         // the same for the copies that one call needs
    Temporary temporaries[KEPT_TEMPORARIES];
    uint32_t temporary_count, statement_count;
} Lowering;

static inline bool routine_has_link(const Routine *routine)
{
    return routine->reach < routine->depth;
}

static inline bool formal_has_parameter(const Object *formal)
{
    return formal->passing != PASS_RESULT || formal->kind == OBJECT_IN_OUT;
}

static inline bool object_needs_zeroing(const Object *object)
{
    unsigned flags = object->flags;
    return (flags & OBJECT_USED) && (!(flags & OBJECT_OVERWRITTEN) || (flags & OBJECT_CAPTURED));
}

static inline const char *object_name(const Program *program, const Object *object)
{
    return name_at(program, object->name)->spelling;
}

// How a scalar lies in memory, and what its value is.
static inline IrType access_type(const Program *program, TypeId type)
{
    return (IrType)type_at(program, type)->access;
}

static inline IrType value_type(const Program *program, TypeId type)
{
    return access_type(program, type) == IR_BYTE ? IR_INT : access_type(program, type);
}

static inline IrVariable ir_variable(const Program *program, const char *name, TypeId type)
{
    return (IrVariable){name, (uint32_t)type_at(program, type)->size, type_at(program, type)->alignment, IR_VOID};
}

// The type of what lies where an object is placed: an array on the heap leaves only its address there.
static inline TypeId home_type(const Program *program, const Object *object)
{
    const TypeId any_address = TYPE_STRING; // a string is one
    return object->passing == PASS_ADDRESS || type_at(program, object->type)->descriptor ? any_address : object->type;
}

// What is promised of the address of a variable of the type.
static inline IrPointee pointee_of(const Program *program, TypeId type)
{
    const Type *entry = type_at(program, type);
    return entry->descriptor ? (IrPointee){0, IR_ANY_HEAP} : (IrPointee){(uint32_t)entry->size, IR_ANYWHERE};
}

static inline IrPointee frame_pointee(const Routine *owner)
{
    return (IrPointee){(uint32_t)align_up(owner->frame_size, ir_type_size(IR_POINTER)), IR_FRAMES};
}

static inline IrAddress display_entry(Lowering *lowering, const Routine *owner)
{
    return (IrAddress){ir_global(lowering->body, owner->display - 1), 0};
}

// routines.c
void lower_routine(const IrModule *module, FunctionId function, IrBody *body);
// Returns the call's scalar result, if it has one. An aggregate result goes to `destination`.
Value lower_call(Lowering *lowering, const Node *call, IrAddress destination);
void lower_return(Lowering *lowering, const Node *node);

// statements.c
void lower_statements(Lowering *lowering, Tree first);

// variables.c
// The frame record of the routine itself or of one around it.
Value frame_address(Lowering *lowering, RoutineId owner);
// Where an object's own bytes are. For an array on the heap, and for a formal that is passed by address and lies in a
// frame, those are its address.
IrAddress object_home(Lowering *lowering, const Object *object);
// The address of a variable or a part of one, or of a temporary that holds the result of a call.
IrAddress lower_address(Lowering *lowering, Tree tree);
IrAddress new_temporary(Lowering *lowering, TypeId type);
void store_scalar(Lowering *lowering, IrAddress address, TypeId type, Value value);
void copy_value(Lowering *lowering, IrAddress to, IrAddress from, TypeId type);
void zero_value(Lowering *lowering, IrAddress address, TypeId type);
// Evaluates an expression of any type into memory.
void lower_into(Lowering *lowering, IrAddress address, TypeId type, Tree value, Place place);

// heap.c
// At the start of a routine that uses the heap.
void open_heap(Lowering *lowering);
void lower_array_definition(Lowering *lowering, const Node *node);
// Does what has waited for an ARRAYDEF or a DECL.
void take_heap_steps(Lowering *lowering, const Node *node);
// Of a type that has a descriptor.
Value measured_size(Lowering *lowering, TypeId type);
Value allocate_copy(Lowering *lowering, TypeId type);
// Frees an array, and all that are newer, if `*first` is one. Then it is none.
void release_arrays(Lowering *lowering, Value *first);
// A bound of an array type, from its descriptor if that has it.
Value array_bound(Lowering *lowering, const Type *array, bool is_high);
IrPointee heap_pointee(const Program *program, const Object *variable);

// expressions.c
Value lower_value(Lowering *lowering, Tree tree);
// The value as a float if it is an integer and the type is a float.
Value convert_value(Lowering *lowering, Value value, IrType type);
// Ends the current block with a way to one of the two.
void lower_condition(Lowering *lowering, Tree condition, BlockId if_true, BlockId if_false);

#endif
