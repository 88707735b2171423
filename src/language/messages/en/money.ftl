menu-total = My season's total
help-total = /total: your total so far this season
menu-export = The season's workbook
help-export = /export: the season's workbook, for Excel

money-pay = Your pay for { $day }: { $total }
money-bill = Your bill for { $day }: { $total }
money-crew-pay = Your crew's pay for { $day }: { $total }
money-corrected = ⚠️ This is a correction. It was { $was }.
money-item = • { $label }, { $hours } h: { $amount }
money-bill-item = • { $label }, { $hours } h of work: { $amount }
money-season = Season so far: { $total }
money-pay-wrong = If this is wrong, tell your crew lead.
money-bill-wrong = If this is wrong, tell the coordinator.
money-crew-pay-wrong = If this is wrong, send /worked and the worker's name.
closed-summary =
    { $day } is closed.
    Wages: { $wages }
    Picked: { $picked } m². Left for tomorrow: { $carried } m². Lost: { $lost } m².
total-worker = Your pay this season: { $total }. Days worked: { $days }.
total-farmer = Your bills this season: { $total }. Days with pickers: { $days }.
total-lead = Your crew's pay this season: { $total }. Days worked: { $days }.
total-note = A day is added when it closes, at { $time }.
season-totals =
    Days closed: { $days }
    Flowered: { $flowered } m²
    Picked: { $picked } m²
    Lost: { $lost } m²
    Still waiting: { $waiting } m²
    Wages: { $wages }
season-nothing-closed = No day has closed yet, so there are no totals.
export-caption = The season so far: assignments, pay, bills and area.
export-failed = The workbook could not be made. Try /export again.
