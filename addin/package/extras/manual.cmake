# A script: joins the Markdown PAGES in DOCS into the one file MANUAL, for Writer to show.
# CMARK does the parsing. What is left is to make the links and the tables work in one file.
# The pages have no pictures, as newer versions of Writer do not load linked ones unasked.
cmake_minimum_required(VERSION 3.18)

# Gives each heading the anchor PAGE.NAME, with the NAME that links in Markdown use for it.
function(add_anchors page)
  set(done "")
  while(html MATCHES "(<h[1-6]>)([^\n]*)</h[1-6]>")
    set(heading "${CMAKE_MATCH_0}")
    set(tag ${CMAKE_MATCH_1})
    string(TOLOWER "${CMAKE_MATCH_2}" name)
    string(REGEX REPLACE "<[^>]*>|&[a-z]+;|[^a-z0-9 _-]" "" name "${name}")
    string(REPLACE " " - name "${name}")
    string(FIND "${html}" "${heading}" start)
    string(SUBSTRING "${html}" 0 ${start} before)
    math(EXPR start "${start} + 4")
    string(SUBSTRING "${html}" ${start} -1 html)
    string(APPEND done "${before}${tag}<a name=\"${page}.${name}\"></a>")
  endwhile()
  set(html "${done}${html}" PARENT_SCOPE)
endfunction()

# Links lead to those anchors. One that leads out of the manual leaves only its words.
function(redirect_links page)
  list(JOIN PAGES | any_page)
  string(REPLACE "href=\"#" "href=\"#${page}." html "${html}")
  string(REGEX REPLACE "href=\"(${any_page})\\.md#" "href=\"#\\1." html "${html}")
  string(REGEX REPLACE "href=\"(${any_page})\\.md\"" "href=\"#\\1\"" html "${html}")
  string(REGEX REPLACE "<a href=\"[^#][^>]*>(([^<]|<[^/]|</[^a])*)</a>" "\\1" html "${html}")
  set(html "${html}" PARENT_SCOPE)
endfunction()

foreach(page ${PAGES})
  execute_process(COMMAND ${CMARK} --extension table --nobreaks ${DOCS}/${page}.md
                  OUTPUT_VARIABLE html RESULT_VARIABLE failure)
  if(failure OR NOT html MATCHES "^<h1>([^\n]*)</h1>")
    message(FATAL_ERROR "${page}.md could not be read, or does not start with its title.")
  endif()
  string(APPEND contents "<li><a href=\"#${page}\">${CMAKE_MATCH_1}</a></li>\n")
  add_anchors(${page})
  redirect_links(${page})
  string(REPLACE "<h1>" "<h1 style=\"page-break-before: always\"><a name=\"${page}\"></a>"
         html "${html}")
  string(APPEND body "${html}")
endforeach()

# Writer takes the look of a table from attributes, and not from the style sheet.
string(REPLACE "<table>"
       "<table width=\"100%\" border=\"1\" bordercolor=\"#c8c8c8\" cellspacing=\"0\" cellpadding=\"4\">"
       body "${body}")
string(REGEX REPLACE "<th([ >])" "<th bgcolor=\"#e8eef5\"\\1" body "${body}")
string(REPLACE "</table>\n<p>" "</table>\n<p style=\"margin-top: 0.3cm\">" body "${body}")

file(READ ${CMAKE_CURRENT_LIST_DIR}/manual.html.in html)
string(CONFIGURE "${html}" html @ONLY)
file(WRITE ${MANUAL} "${html}")
