roster-role-farmer = farmer
roster-role-lead = lead
roster-role-worker = worker
roster-role-coordinator = coordinator

## Why a file or a value is refused

roster-at-rows = { $count ->
        [1] Row
       *[other] Rows
    } { $rows }: { $text }
roster-file-large = The file is over { $most } MB. Split it, or save only the roster's sheet.
roster-file-large-unpacked = The workbook unpacks to over { $most } MB. Save only the roster's sheet.
roster-file-long = The file has over { $most } rows. Split it.
roster-file-spread = The workbook has values too far down or across. Copy the roster, { $most } rows at most, to a new file.
roster-file-empty = The file lists nobody. Add a row for each person below the header.
roster-file-old = This is an old .xls file, or has a password. Save it as .xlsx or CSV, with no password.
roster-file-damaged = The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.
roster-header-missing = No header found. A roster is a CSV, TSV or xlsx file with the columns "name" and "role".
roster-sheets-several = The sheets "{ $first }" and "{ $second }" both look like rosters. Keep one in the file.
roster-quote-open = A quotation mark is not closed. Mend it, or save the file as .xlsx.
roster-column-twice = The column "{ $value }" repeats an earlier one. Remove or rename one of them.
roster-cells-extra = There are more cells than headings. Put quotation marks around a value that has a comma.
roster-name-missing = The name is empty. Every row needs it, also a farmer's further fields.
roster-name-wrong = "{ $value }" is not a name.
roster-name-long = "{ $value }" is longer than { $most } letters.
roster-letters-lost = "{ $value }" has unreadable letters. Type it again, and save any file as .xlsx or CSV UTF-8.
roster-role-missing = The role is empty. Write farmer, lead, worker or coordinator.
roster-role-unknown = The role "{ $value }" is unknown. Write farmer, lead, worker or coordinator.
roster-class-unknown = The class "{ $value }" is unknown. The classes are: { $classes }.
roster-language-unknown = The language "{ $value }" is unknown. Write fa or en.
roster-phone-wrong = The phone is not valid. Write its 11 digits starting with 0, or start with + and the country code.
roster-phone-rounded = The spreadsheet rounded the phone, and digits are lost. Format the column as text and type it again.
roster-crew-missing = A lead needs a crew.
roster-field-missing = There is a size but no field name.
roster-field-not-farmer = Only a farmer's row can have a field or a size.
roster-size-unclear = The size "{ $value }" is unclear. Write one figure with a known unit, such as 1.5 ha or 8000 m2.
roster-size-range = The size "{ $value }" is not between 1 m² and { $most } ha.
roster-id-wrong = "{ $value }" is not a Golchin id. Leave that cell empty for somebody new.
roster-id-shared = Different names have one Golchin id. Leave that cell empty for somebody new.
roster-namesake-unclear = Several people are called { $name }, and a row with no phone could be either. Add the phone, or make the names differ.
roster-namesakes-many = Over { $most } rows have one name and no phone. Check the name column.
roster-differs-phone = { $name } has two phones. Keep one.
roster-differs-language = { $name } has two languages. Keep one.
roster-differs-crew = { $name } works in two crews. Keep one; for two people, make the names or phones differ.
roster-differs-class = { $name } has two classes. Keep one; for two people, make the names or phones differ.
roster-differs-led-crew = { $name } leads two crews. A lead has one.
roster-differs-field = { $name } has one field twice, with different sizes or zones. Keep one row, or rename a field.

## What an import assumed

roster-note-encoding = The file is not Unicode, and was read as Persian Windows text (windows-1256). Check the names.
roster-note-column = Column { $number } ("{ $value }") was not read.
roster-note-unused = "{ $value }" does not apply to this role, and was not read.
roster-note-one-person = { $name } is taken as one person. For two, make the names or phones differ.
roster-note-namesakes = { $name } is taken as { $count } different people.
roster-note-no-field = { $name } has no field in this file.
roster-note-new-phone = { $name } is taken as the same person with a new phone.
roster-note-renamed = { $name } has the phone of { $other }, and is taken as the same person renamed.
roster-note-lookalike = { $name } is added as somebody new. The roster already has { $other }, who stays.
roster-note-zone = The crew { $crew } can reach { $zone }, but no field is in that zone.

## What an import changes

roster-comma = ,{ " " }
roster-area = { $area } m²
roster-language-fa = Persian
roster-language-en = English
roster-of-name = name { $value }
roster-of-roles = { $value }
roster-of-phone = phone { $value }
roster-of-language = { $value }
roster-of-crew = crew { $value }
roster-of-workerClass = { $value }
roster-of-leadsCrew = leads { $value }
roster-of-sizeM2 = { $value }
roster-of-zone = zone { $value }
roster-of-zones = reaches { $value }
roster-was = { $now } (was { $was })
roster-line-added = ➕ { $name }
roster-line-changed = ✏️ { $name }
roster-count-peopleAdded = New people: { $count }
roster-count-peopleChanged = Changed people: { $count }
roster-count-fieldsAdded = New fields: { $count }
roster-count-fieldsChanged = Changed fields: { $count }
roster-count-crewsAdded = New crews: { $count }
roster-count-crewsChanged = Changed crews: { $count }
roster-no-changes = Nothing changes: the roster already has all that is in this file.
roster-unlisted = People who are not in this file, and stay on the roster: { $count }
