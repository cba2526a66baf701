add_library(mdlk_sheet STATIC
    sheet/functions.c
    sheet/text/characters.c sheet/text/heading.c sheet/text/message.c sheet/text/number.c
    sheet/read/bounds.c sheet/read/complaint.c sheet/read/items.c sheet/read/labels.c
    sheet/read/list.c sheet/read/model.c sheet/read/table.c
    sheet/answer/answer.c sheet/answer/binary.c sheet/answer/check.c sheet/answer/curve.c
    sheet/answer/memo.c sheet/answer/plan.c sheet/answer/reports.c)
target_include_directories(mdlk_sheet PRIVATE sheet PUBLIC sheet/include)
target_link_libraries(mdlk_sheet PRIVATE mdlk_core)

if(MDLK_ADDIN)
  include(package/sdk.cmake)
  include(package/extension.cmake)
  add_extension(mdlk MODULE org.mdlk IDL ${PROJECT_SOURCE_DIR}/idl/XFunctions.idl
                FUNCTIONS mdlk_sheet)
endif()
