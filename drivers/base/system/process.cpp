#include "drivers/base/system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sstream>

#include "drivers/base/system/cleanup_process.hpp"
#include "drivers/base/system/descriptor.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/session.hpp"
#include "drivers/base/system/signals.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kept_error_bytes = 8 << 20;

struct Pipe {
  Descriptor reader;
  Descriptor writer;
};

Pipe open_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw RunError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));
  }
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<std::string> environment_of(const Invocation& invocation) {
  const auto& additions = invocation.environment;
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string name(*entry, std::strcspn(*entry, "="));
    const auto hides = [&name](const std::string& start) { return name.starts_with(start); };
    if (!additions.contains(name) && std::ranges::none_of(invocation.hidden_variables, hides))
      entries.emplace_back(*entry);
  }
  for (const auto& [name, value] : additions) entries.push_back(fmt::format("{}={}", name, value));
  return entries;
}

std::vector<char*> c_strings(std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1);
  for (std::size_t i = 0; i < strings.size(); ++i) pointers[i] = strings[i].data();
  return pointers;
}

/// A started program. It never outlives this object. It leads a session, by which all that it starts can be
/// found: mpirun gives each rank a process group of its own.
class Child {
 public:
  Child(const Invocation& invocation, const Pipe& output, const Pipe& errors);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (!has_ended() || status_ != 0) stop();
    cleanup_process::forget_session(id_);
  }

  [[nodiscard]] int status() const { return status_; }

  bool has_ended() { return reap(WNOHANG); }

  void stop() {
    if (!has_ended()) kill(id_, SIGTERM);
    end_session(id_);
    if (!has_ended()) kill(id_, SIGKILL);
    reap(0);
  }

 private:
  bool reap(int flags) {
    while (!ended_) {
      const pid_t found = waitpid(id_, &status_, flags);
      if (found == 0) break;
      ended_ = found == id_ || errno != EINTR;
    }
    return ended_;
  }

  pid_t id_ = -1;
  int status_ = -1;
  bool ended_ = false;
};

Child::Child(const Invocation& invocation, const Pipe& output, const Pipe& errors) {
  const std::string& name = invocation.arguments.at(0);
  const auto program = find_program(name);
  if (!program) throw RunError(fmt::format("cannot start {}: no such program", name));

  // Other threads may hold the allocator's lock at the fork, so everything is laid out before it.
  auto arguments = invocation.arguments;
  auto environment = environment_of(invocation);
  const auto argv = c_strings(arguments);
  const auto envp = c_strings(environment);
  const Descriptor nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
  Pipe failure = open_pipe();
  const pid_t parent = getpid();
  cleanup_process::start();

  id_ = fork_with_default_signals();
  if (id_ == 0) {
    cleanup_process::watch_session(getpid());
    const bool ready = prctl(PR_SET_PDEATHSIG, SIGTERM) == 0 && getppid() == parent && setsid() > 0 &&
                       dup2(nothing.number(), STDIN_FILENO) >= 0 &&
                       dup2(output.writer.number(), STDOUT_FILENO) >= 0 &&
                       dup2(errors.writer.number(), STDERR_FILENO) >= 0 &&
                       (invocation.working_folder.empty() || chdir(invocation.working_folder.c_str()) == 0) &&
                       (invocation.processors.empty() || run_only_on(invocation.processors));
    if (ready) execve(program->c_str(), argv.data(), envp.data());
    const int cause = errno;
    _exit(write(failure.writer.number(), &cause, sizeof cause) > 0 ? 127 : 126);
  }
  int cause = errno;
  failure.writer.close();
  if (id_ > 0 && read(failure.reader.number(), &cause, sizeof cause) <= 0) return;
  if (id_ > 0) reap(0);
  cleanup_process::forget_session(id_);
  throw RunError(fmt::format("cannot start {}: {}", name, std::strerror(cause)));
}

void read_some(Descriptor& source, std::string& text) {
  std::array<char, 65536> buffer;
  const ssize_t count = read(source.number(), buffer.data(), buffer.size());
  if (count > 0) {
    text.append(buffer.data(), count);
  } else if (count == 0 || errno != EINTR) {
    source.close();
  }
}

}  // namespace

ProcessResult run_process(const Invocation& invocation) {
  Pipe output = open_pipe();
  Pipe errors = open_pipe();
  Child child(invocation, output, errors);
  output.writer.close();
  errors.writer.close();

  ProcessResult result;
  const auto start = std::chrono::steady_clock::now();
  std::size_t line_start = 0;
  std::size_t dropped_bytes = 0;
  for (bool drained = false; !drained;) {
    // A grandchild may keep the pipes open, so the child's end, and not theirs, ends the wait.
    const bool ended = child.has_ended();
    const int patience_ms = output.reader.is_open() || errors.reader.is_open() ? 200 : 1;
    std::array<pollfd, 2> ends{{{output.reader.number(), POLLIN, 0}, {errors.reader.number(), POLLIN, 0}}};
    drained = poll(ends.data(), ends.size(), ended ? 0 : patience_ms) == 0 && ended;
    if (ends[0].revents != 0) read_some(output.reader, result.output);
    if (ends[1].revents != 0) read_some(errors.reader, result.errors);
    // A program that hangs while it complains must not use up our memory.
    if (result.errors.size() > 3 * kept_error_bytes) {
      result.errors.erase(kept_error_bytes, kept_error_bytes);
      dropped_bytes += kept_error_bytes;
    }
    if (result.output.size() + result.errors.size() + dropped_bytes >
        invocation.output_limit_bytes.value_or(SIZE_MAX)) {
      result.flooded = true;
      // Or a launcher would block on its output, and not hear the signal.
      output.reader.close();
      errors.reader.close();
      child.stop();
      break;
    }

    while (invocation.on_output_line) {
      const std::size_t line_end = result.output.find('\n', line_start);
      if (line_end == std::string::npos) break;
      invocation.on_output_line(std::string_view(result.output).substr(line_start, line_end - line_start));
      line_start = line_end + 1;
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (invocation.time_limit_seconds && elapsed.count() > *invocation.time_limit_seconds) {
      if (ended) break;
      result.timed_out = true;
      child.stop();
    }
  }
  const int status = child.status();
  if (WIFEXITED(status)) result.exit_status = WEXITSTATUS(status);
  if (WIFSIGNALED(status)) result.signal = WTERMSIG(status);
  return result;
}

std::string excerpt_of_errors(const ProcessResult& result) {
  // A rank's own complaint comes first, and the launcher's verdict last.
  constexpr std::size_t each_end = 1500;
  std::string errors = result.errors.substr(0, result.errors.find_last_not_of(" \r\n") + 1);
  if (errors.size() > 2 * each_end) errors.replace(each_end, errors.size() - 2 * each_end, "\n[...]\n");
  return errors;
}

std::string describe_ending(const ProcessResult& result) {
  std::string text = fmt::format("exited with status {}", result.exit_status);
  if (result.signal != 0)
    text = fmt::format("was ended by signal {} ({})", result.signal, strsignal(result.signal));
  if (result.timed_out) text = "ran past its time limit";
  if (result.flooded) text = "was stopped for flooding its output; have it write large results to a file";
  const std::string errors = excerpt_of_errors(result);
  return errors.empty() ? text : text + ": " + errors;
}

std::optional<fs::path> find_program(std::string_view name) {
  const auto usable = [](const fs::path& file) {
    std::error_code ignored;
    return fs::is_regular_file(file, ignored) && access(file.c_str(), X_OK) == 0;
  };
  if (name.find('/') != std::string_view::npos) {
    return usable(name) ? std::optional(fs::absolute(name)) : std::nullopt;
  }
  const char* path = std::getenv("PATH");
  std::istringstream folders(path != nullptr ? path : "/usr/bin:/bin");
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (const fs::path file = fs::path(folder) / name; usable(file)) return fs::absolute(file);
  }
  return std::nullopt;
}

}  // namespace betwixt
