/* The system calls of the native build, and what it does on a signal. */
#define _GNU_SOURCE
#include "host.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

enum { TROUBLE = 2, STACK_BYTES = 100 << 20, MOST_PENDING = 4 };

/* A file that is being written under a temporary name. */
static struct pending {
  volatile sig_atomic_t in_use;
  int file;
  char name[PATH_MAX];
} pending[MOST_PENDING];

static int argument_count;
static char **arguments;
static DIR *folder;

static int32_t checked(long result) { return result < 0 ? -errno : (int32_t)result; }

/* The length of the whole text, of which as much as fits is copied. */
static int32_t copy(const char *text, void *into, int32_t room) {
  size_t length = strlen(text);
  memcpy(into, text, length < (size_t)room ? length : (size_t)room);
  return (int32_t)length;
}

static void stop(int number) {
  static const char failed[] = "error: mfclint failed or ran out of memory; try the build for the JVM\n";
  for (int slot = 0; slot < MOST_PENDING; slot++) {
    if (pending[slot].in_use) unlink(pending[slot].name);
  }
  if (number == SIGINT || number == SIGTERM || number == SIGHUP) {
    signal(number, SIG_DFL);
    raise(number);
    return;
  }
  (void)!write(STDERR_FILENO, failed, sizeof failed - 1);
  _exit(TROUBLE);
}

/* glibc passes the arguments to a constructor, as bytes that no locale has touched. */
__attribute__((constructor)) static void start(int count, char **given) {
  static char spare_stack[1 << 16];
  static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL};
  argument_count = count;
  arguments = given;
  sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
  for (size_t index = 0; index < sizeof caught / sizeof *caught; index++) {
    struct sigaction before;
    sigaction(caught[index], &(struct sigaction){.sa_handler = stop, .sa_flags = SA_ONSTACK}, &before);
    if (before.sa_handler == SIG_IGN) sigaction(caught[index], &before, NULL);
  }
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  /* TeaVM's regular expressions recurse on long lines. */
  struct rlimit stack;
  if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < STACK_BYTES) {
    stack.rlim_cur = stack.rlim_max < STACK_BYTES ? stack.rlim_max : STACK_BYTES;
    setrlimit(RLIMIT_STACK, &stack);
  }
}

/* The other half is for the collector's tables, the stack and the program itself. */
int64_t mfclint_largest_heap(int64_t wanted) {
  struct rlimit space;
  if (getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur / 2 >= (rlim_t)wanted) return wanted;
  return (int64_t)(space.rlim_cur / 2) >> 20 << 20;
}

int32_t mfclint_argument(int32_t index, void *into, int32_t room) {
  return index + 1 < argument_count ? copy(arguments[index + 1], into, room) : -ENOENT;
}

int32_t mfclint_variable(int32_t index, void *into, int32_t room) {
  return environ[index] ? copy(environ[index], into, room) : -ENOENT;
}

int32_t mfclint_reason(int32_t fault, void *into, int32_t room) {
  return copy(fault == ENOENT ? "no such file or folder" : strerrordesc_np(fault), into, room);
}

/* Fills in the kind (0 a file, 1 a folder, 2 else), the size, the device and the inode. */
int32_t mfclint_status(void *path, int32_t follows, void *into) {
  struct stat found;
  if ((follows ? stat : lstat)(path, &found) < 0) return -errno;
  int64_t facts[] = {S_ISREG(found.st_mode) ? 0 : S_ISDIR(found.st_mode) ? 1 : 2, found.st_size,
                     (int64_t)found.st_dev, (int64_t)found.st_ino};
  memcpy(into, facts, sizeof facts);
  return 0;
}

int32_t mfclint_link_target(void *path, void *into, int32_t room) {
  char target[PATH_MAX + 1] = {0};
  return readlink(path, target, PATH_MAX) < 0 ? -errno : copy(target, into, room);
}

int32_t mfclint_real_path(void *path, void *into, int32_t room) {
  char real[PATH_MAX];
  return realpath(path, real) ? copy(real, into, room) : -errno;
}

int32_t mfclint_open_folder(void *path) {
  if (folder) closedir(folder);
  return (folder = opendir(path)) ? 0 : -errno;
}

/* The empty name ends the folder. */
int32_t mfclint_next_entry(void *into, int32_t room) {
  errno = 0;
  struct dirent *entry = readdir(folder);
  return entry ? copy(entry->d_name, into, room) : -errno;
}

int32_t mfclint_open(void *path, int32_t appends) {
  return checked(open(path, appends ? O_WRONLY | O_APPEND : O_RDONLY));
}

int32_t mfclint_read(int32_t file, void *into, int32_t from, int32_t length) {
  return checked(TEMP_FAILURE_RETRY(read(file, (char *)into + from, (size_t)length)));
}

int32_t mfclint_write(int32_t file, void *bytes, int32_t from, int32_t length) {
  return checked(TEMP_FAILURE_RETRY(write(file, (char *)bytes + from, (size_t)length)));
}

int32_t mfclint_close(int32_t file) { return checked(close(file)); }

static struct pending *pending_for(int file) {
  for (int slot = 0; slot < MOST_PENDING; slot++) {
    if (pending[slot].in_use ? pending[slot].file == file : file < 0) return &pending[slot];
  }
  abort();
}

/* Opens a temporary file beside the target, whose path is absolute, with the target's permissions. */
int32_t mfclint_begin(void *target, int32_t owner_only) {
  struct pending *slot = pending_for(-1);
  unsigned long number = (unsigned long)getpid();
  (void)!getrandom(&number, sizeof number, GRND_NONBLOCK);
  int length = (int)(strrchr(target, '/') - (char *)target);
  if (snprintf(slot->name, PATH_MAX, "%.*s/.mfclint-%lx.tmp", length, (char *)target, number) >= PATH_MAX) {
    return -ENAMETOOLONG;
  }
  struct stat old;
  int keeps = !owner_only && stat(target, &old) == 0;
  slot->in_use = 1;
  slot->file = open(slot->name, O_WRONLY | O_CREAT | O_EXCL, owner_only || keeps ? 0600 : 0666);
  slot->in_use = slot->file >= 0;
  if (slot->in_use && keeps) {
    (void)!fchown(slot->file, old.st_uid, old.st_gid);
    fchmod(slot->file, old.st_mode & 0777);
  }
  return checked(slot->file);
}

/* Returns 1 if the file is in its place, and 0 if the name is taken and must not be replaced. */
int32_t mfclint_commit(int32_t file, void *target, int32_t replaces) {
  const char *name = pending_for(file)->name;
  if (fdatasync(file) < 0) return -errno;
  if (!replaces) {
    if (link(name, target) == 0) return 1;
    /* Where there are no links, an empty file claims the name. */
    int claim = open(target, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (claim < 0) return errno == EEXIST ? 0 : -errno;
    close(claim);
  }
  return rename(name, target) < 0 ? -errno : 1;
}

int32_t mfclint_discard(int32_t file) {
  struct pending *slot = pending_for(file);
  unlink(slot->name);
  slot->in_use = 0;
  return checked(close(file));
}

/* 0 if the terminal does not tell it. */
int32_t mfclint_terminal_width(int32_t file) {
  struct winsize size;
  return ioctl(file, TIOCGWINSZ, &size) < 0 ? -errno : size.ws_col;
}

void mfclint_exit(int32_t code) { _exit(code); }
