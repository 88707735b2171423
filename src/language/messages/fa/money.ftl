menu-total = جمع حساب من
help-total = /total: حساب شما در این فصل تا امروز
menu-export = فایل اکسل فصل
help-export = /export: فایل اکسل همهٔ فصل

money-pay = دستمزد شما برای { $day }: { $total }
money-bill = صورت‌حساب شما برای { $day }: { $total }
money-crew-pay = دستمزد گروه شما برای { $day }: { $total }
money-corrected = ⚠️ این مبلغ اصلاح شده. قبلاً { $was } بود.
money-item = • { $label }، { $hours } ساعت: { $amount }
money-bill-item = • زمین { $label }، { $hours } ساعت کار: { $amount }
money-season = جمع فصل تا حالا: { $total }
money-pay-wrong = اگر اشتباه است، به سرکارگرتان بگویید.
money-bill-wrong = اگر اشتباه است، به هماهنگ‌کننده بگویید.
money-crew-pay-wrong = اگر اشتباه است، /worked را با نام کارگر بفرستید.
closed-summary =
    حساب { $day } بسته شد.
    دستمزدها: { $wages }
    چیده‌شده: { $picked } متر مربع. مانده برای فردا: { $carried } متر مربع. ازدست‌رفته: { $lost } متر مربع.
total-worker = دستمزد شما در این فصل: { $total }، برای { $days } روز کار.
total-farmer = صورت‌حساب شما در این فصل: { $total }، برای { $days } روز.
total-lead = دستمزد گروه شما در این فصل: { $total }، برای { $days } روز کار.
total-note = حساب هر روز ساعت { $time } اضافه می‌شود.
season-totals =
    روزهای بسته‌شده: { $days }
    گل‌داده: { $flowered } متر مربع
    چیده‌شده: { $picked } متر مربع
    ازدست‌رفته: { $lost } متر مربع
    مانده برای فردا: { $waiting } متر مربع
    دستمزدها: { $wages }
season-nothing-closed = هنوز حساب هیچ روزی بسته نشده.
export-caption = فصل تا امروز: کارها، دستمزدها، صورت‌حساب‌ها و مساحت‌ها.
export-failed = فایل ساخته نشد. دوباره /export را بفرستید.
