#include "kernels/parallel/mpi_world.hpp"

#include <mpi.h>

#include <exception>
#include <numeric>

namespace betwixt {
namespace {

constexpr int master = 0;
constexpr int ask_tag = 1;
constexpr int answer_tag = 2;
constexpr int bounce_tag = 3;

/// Room for every rank's words, one after another.
struct Gathered {
  explicit Gathered(const std::vector<int>& counts) : offsets(counts.size()) {
    std::exclusive_scan(counts.begin(), counts.end(), offsets.begin(), 0);
    words.resize(offsets.back() + counts.back());
  }
  std::vector<int> offsets;
  std::vector<std::uint64_t> words;
};

// No call's status is checked: MPI's default error handler ends the job.
class MpiWorld final : public Communicator {
 public:
  MpiWorld(int& argc, char**& argv) {
    int provided = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }
  MpiWorld(const MpiWorld&) = delete;
  MpiWorld& operator=(const MpiWorld&) = delete;
  ~MpiWorld() override {
    constexpr int run_failed = 3;
    if (std::uncaught_exceptions() > 0) MPI_Abort(MPI_COMM_WORLD, run_failed);
    MPI_Finalize();
  }

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }
  [[nodiscard]] double now() const override { return MPI_Wtime(); }

  void barrier() override { MPI_Barrier(MPI_COMM_WORLD); }

  void sum_to_master(std::span<double> values) override {
    if (values.empty() || size_ == 1) return;
    const bool here = rank_ == master;
    MPI_Reduce(here ? MPI_IN_PLACE : values.data(), here ? values.data() : nullptr,
               static_cast<int>(values.size()), MPI_DOUBLE, MPI_SUM, master, MPI_COMM_WORLD);
  }

  [[nodiscard]] std::uint64_t broadcast(std::uint64_t value) override {
    MPI_Bcast(&value, 1, MPI_UINT64_T, master, MPI_COMM_WORLD);
    return value;
  }

  [[nodiscard]] std::vector<std::uint64_t> gather_all(std::span<const std::uint64_t> words) override {
    int count = static_cast<int>(words.size());
    std::vector<int> counts(size_);
    MPI_Allgather(&count, 1, MPI_INT, counts.data(), 1, MPI_INT, MPI_COMM_WORLD);
    Gathered all(counts);
    if (all.words.empty()) return {};
    MPI_Allgatherv(words.data(), count, MPI_UINT64_T, all.words.data(), counts.data(), all.offsets.data(),
                   MPI_UINT64_T, MPI_COMM_WORLD);
    return std::move(all.words);
  }

  [[nodiscard]] std::vector<std::uint64_t> gather_to_master(std::span<const std::uint64_t> words) override {
    int count = static_cast<int>(words.size());
    std::vector<int> counts(size_);
    MPI_Gather(&count, 1, MPI_INT, counts.data(), 1, MPI_INT, master, MPI_COMM_WORLD);
    Gathered all(counts);
    MPI_Gatherv(words.data(), count, MPI_UINT64_T, all.words.data(), counts.data(), all.offsets.data(),
                MPI_UINT64_T, master, MPI_COMM_WORLD);
    return std::move(all.words);
  }

  void copy_from_master(std::vector<std::uint64_t>& words) override {
    words.resize(broadcast(words.size()));
    MPI_Bcast(words.data(), static_cast<int>(words.size()), MPI_UINT64_T, master, MPI_COMM_WORLD);
  }

  void bounce(std::span<std::uint64_t> words) override {
    const auto count = static_cast<int>(words.size());
    for (const int sender : {0, 1}) {
      if (rank_ == sender) {
        MPI_Send(words.data(), count, MPI_UINT64_T, 1 - sender, bounce_tag, MPI_COMM_WORLD);
      } else {
        MPI_Recv(words.data(), count, MPI_UINT64_T, sender, bounce_tag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
      }
    }
  }

  void ask_master() override { MPI_Isend(nullptr, 0, MPI_BYTE, master, ask_tag, MPI_COMM_WORLD, &asking_); }

  [[nodiscard]] std::uint64_t await_answer() override {
    MPI_Wait(&asking_, MPI_STATUS_IGNORE);
    std::uint64_t value = 0;
    MPI_Recv(&value, 1, MPI_UINT64_T, master, answer_tag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return value;
  }

  [[nodiscard]] std::optional<int> poll_asker() override {
    int asked = 0;
    MPI_Iprobe(MPI_ANY_SOURCE, ask_tag, MPI_COMM_WORLD, &asked, MPI_STATUS_IGNORE);
    return asked != 0 ? std::optional(await_asker()) : std::nullopt;
  }

  [[nodiscard]] int await_asker() override {
    MPI_Status status;
    MPI_Recv(nullptr, 0, MPI_BYTE, MPI_ANY_SOURCE, ask_tag, MPI_COMM_WORLD, &status);
    return status.MPI_SOURCE;
  }

  void answer(int asker, std::uint64_t value) override {
    MPI_Send(&value, 1, MPI_UINT64_T, asker, answer_tag, MPI_COMM_WORLD);
  }

 private:
  int rank_ = 0;
  int size_ = 1;
  MPI_Request asking_ = MPI_REQUEST_NULL;
};

}  // namespace

std::unique_ptr<Communicator> join_mpi_world(int& argc, char**& argv) {
  return std::make_unique<MpiWorld>(argc, argv);
}

}  // namespace betwixt
