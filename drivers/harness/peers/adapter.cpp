#include "drivers/harness/peers/adapter.hpp"

#include <chrono>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <stdexcept>

#include "drivers/harness/machine/own_usage.hpp"

namespace betwixt {
namespace {

PeerRequest read_request(const std::string& file) {
  std::ifstream text(file);
  std::map<std::string, std::string> fields;
  for (std::string key; key != "edges" && text >> key;) std::getline(text >> std::ws, fields[key]);
  if (fields["protocol"] != "1") throw std::runtime_error(file + " is no request in protocol 1");
  PeerRequest request{.task = fields["task"],
                      .warmups = std::stoi(fields["warmups"]),
                      .removals = std::stoul(fields["removals"]),
                      .vertex_count = std::stoul(fields["vertices"])};
  request.edges.resize(std::stoul(fields["edges"]));
  for (auto& [source, target] : request.edges) text >> source >> target;
  if (!text) throw std::runtime_error(file + " is cut short");
  return request;
}

void time_and_answer(const PeerRequest& request, const PeerTask& task) {
  for (int warmup = 0; warmup < request.warmups; ++warmup) task(request)();
  const PeerComputation computation = task(request);
  const double cpu_start = process_cpu_seconds();
  const auto start = std::chrono::steady_clock::now();
  const PeerValues values = computation();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  const double cpu_seconds = process_cpu_seconds() - cpu_start;

  std::cout << std::setprecision(17) << "seconds " << elapsed.count() << "\ncpu_seconds " << cpu_seconds
            << '\n';
  if (const auto peak = peak_memory_bytes()) std::cout << "peak_memory_bytes " << *peak << '\n';
  std::cout << "values\n";
  for (const double value : values) std::cout << value << '\n';
}

}  // namespace

int serve_as_peer(int argc, char** argv, const std::string& version,
                  const std::map<std::string, PeerTask>& tasks) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  try {
    if (arguments.size() == 1 && arguments[0] == "describe") {
      std::cout << "protocol 1\nversion " << version << "\ntasks";
      for (const auto& [name, task] : tasks) std::cout << ' ' << name;
      std::cout << '\n';
    } else if (arguments.size() == 2 && arguments[0] == "run") {
      const PeerRequest request = read_request(arguments[1]);
      time_and_answer(request, tasks.at(request.task));
    } else {
      throw std::runtime_error("give `describe`, or `run REQUEST`; see docs/own-code.md");
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
  return std::cout.flush() ? 0 : 3;
}

PeerValues diameter_and_mean(const std::vector<double>& pairs_at_distance) {
  double distance = 0;
  double longest = 0;
  double pairs = 0;
  double length = 0;
  for (const double count : pairs_at_distance) {
    ++distance;
    if (count > 0) longest = distance;
    pairs += count;
    length += count * distance;
  }
  return {longest, pairs > 0 ? length / pairs : 0};
}

}  // namespace betwixt
