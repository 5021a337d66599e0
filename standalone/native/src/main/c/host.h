/* What Linux.java imports. A function that can fail returns minus errno. */
#include <stdint.h>

int32_t mfclint_argument(int32_t index, void *into, int32_t room);
int32_t mfclint_variable(int32_t index, void *into, int32_t room);
int32_t mfclint_reason(int32_t fault, void *into, int32_t room);
int32_t mfclint_status(void *path, int32_t follows, void *into);
int32_t mfclint_link_target(void *path, void *into, int32_t room);
int32_t mfclint_real_path(void *path, void *into, int32_t room);
int32_t mfclint_open_folder(void *path);
int32_t mfclint_next_entry(void *into, int32_t room);
int32_t mfclint_open(void *path, int32_t appends);
int32_t mfclint_read(int32_t file, void *into, int32_t from, int32_t length);
int32_t mfclint_write(int32_t file, void *bytes, int32_t from, int32_t length);
int32_t mfclint_close(int32_t file);
int32_t mfclint_begin(void *target, int32_t owner_only);
int32_t mfclint_commit(int32_t file, void *target, int32_t replaces);
int32_t mfclint_discard(int32_t file);
int32_t mfclint_terminal_width(int32_t file);
void mfclint_exit(int32_t code);

/* What TeaVM's main calls. */
int64_t mfclint_largest_heap(int64_t wanted);
