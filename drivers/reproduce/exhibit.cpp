#include "drivers/reproduce/exhibit.hpp"

#include <fmt/core.h>

#include "drivers/report/text.hpp"
#include "drivers/system/errors.hpp"
#include "drivers/system/files.hpp"

namespace betwixt {

void Exhibit::start_paper(std::string name, std::string heading) {
  paper_ = std::move(name);
  add(Heading{std::move(heading)});
}

std::string Exhibit::table_path(const std::string& name) const {
  const std::filesystem::path tables = folder_ / "tables";
  std::error_code error;
  std::filesystem::create_directories(tables, error);
  if (error) throw RunError(fmt::format("cannot write to {}: {}", tables.string(), error.message()));
  return tables / file_stem(paper_ + ' ' + name);
}

void Exhibit::add_data(const std::string& name, const Table& table) const {
  write_file(table_path(name) + ".csv", to_csv(table));
}

void Exhibit::add_table(const std::string& name, const Table& table) {
  if (table.rows.empty()) return;
  add_data(name, table);
  write_file(table_path(name) + ".md", to_markdown(table));
  write_file(table_path(name) + ".tex", to_latex(table));
  add(table);
}

void Exhibit::add_figures(std::vector<std::optional<Figure>> figures) {
  Gallery gallery;
  for (std::optional<Figure>& figure : figures) {
    if (!figure) continue;
    figure->name.insert(0, paper_ + ' ');
    gallery.push_back(drawing_.add(*figure));
  }
  if (!gallery.empty()) add(std::move(gallery));
}

void Exhibit::write_pages(const std::vector<std::string>& notices) const {
  Page page{page_.title};
  for (const std::string& notice : notices) page.blocks.emplace_back(Warning{notice});
  page.blocks.insert(page.blocks.end(), page_.blocks.begin(), page_.blocks.end());
  write_file(folder_ / "report.md", to_markdown(page));
  write_file(folder_ / "report.html", to_html(page));
}

std::vector<std::string> Exhibit::finish(std::vector<std::string> notices) {
  try {
    if (!drawing_.draw(page_))
      notices.emplace_back(
          "There are no figures, as gnuplot was not found. Install it, then run 'betwixt report' on the "
          "folder.");
  } catch (const RunError& error) {
    notices.emplace_back("There are no figures, as gnuplot failed.");
    write_pages(notices);
    throw RunError(fmt::format("the verdicts and tables are in {}, but the figures failed: {}",
                               folder_.string(), error.what()));
  }
  write_pages(notices);
  return notices;
}

}  // namespace betwixt
