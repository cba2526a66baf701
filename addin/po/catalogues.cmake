# What the build makes of the translations in this folder. It reads them itself, so that building
# needs no gettext.
file(GLOB po_files CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.po)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${po_files})

# Sets `po` to the file's entries with each string on one line, `code` to its language, and
# `form_for` to its expression for plurals.
function(read_po file)
  get_filename_component(code ${file} NAME_WE)
  file(READ ${file} po)
  string(REPLACE "\r" "" po "\n${po}\n")
  string(REPLACE "\"\n\"" "" po "${po}")
  string(REGEX MATCH "[ ;]plural=([^;]*);" form_for "${po}")
  set(form_for "${CMAKE_MATCH_1}" PARENT_SCOPE)
  string(REGEX REPLACE "\n#,[^\n]*fuzzy[^\n]*(\n[^\n]+)*" "" po "${po}")
  string(REGEX REPLACE "\n#[^\n]*" "" po "${po}")
  set(po "${po}" PARENT_SCOPE)
  set(code ${code} PARENT_SCOPE)
endfunction()

# Sets `result` to the values of a property in an .xcu file. The text has no sign of a pattern.
function(in_all_languages text result)
  set(values "<value xml:lang=\"en-US\">${text}</value>")
  foreach(file ${po_files})
    read_po(${file})
    if(po MATCHES "\n\nmsgid \"${text}\"\nmsgstr \"([^\n]+)\"\n")
      string(APPEND values "<value xml:lang=\"${code}\"><![CDATA[${CMAKE_MATCH_1}]]></value>")
    endif()
  endforeach()
  set(${result} "${values}" PARENT_SCOPE)
endfunction()

# Writes all catalogues as C, which spells strings as .po files do.
function(write_catalogues output)
  set(string "\"([^\n]*)\"\n")
  set(source "#include \"text/language.h\"\n")
  set(rows "")
  foreach(file ${po_files})
    read_po(${file})
    string(REGEX REPLACE "\nmsgid \"\"\nmsgstr ${string}" "\n" po "${po}")
    string(REGEX REPLACE "msgctxt ${string}msgid \"" "msgid \"\\1\\\\004" po "${po}")
    string(REGEX REPLACE "\"\n(msgid_plural|msgstr\\[[1-9]\\]) \"" "\\\\v" po "${po}")
    string(REGEX REPLACE "msgid ${string}msgstr[^ ]* ${string}" "{u\"\\1\", u\"\\2\"}," po "${po}")
    string(APPEND source "static const translation ${code}_texts[] = {${po}{0}};\n"
           "static size_t ${code}_form(uint64_t n) { (void)n; return (size_t)(${form_for}); }\n")
    string(APPEND rows "{u\"${code}\", ${code}_form, ${code}_texts}, ")
  endforeach()
  file(WRITE ${output}.new "${source}const language languages[] = {${rows}{0}};\n")
  configure_file(${output}.new ${output} COPYONLY)
endfunction()
