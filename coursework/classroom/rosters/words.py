"""What a cell of a list says by itself: a heading, a group, an email, a post."""

import re
from enum import StrEnum


class Role(StrEnum):
    """What a column holds."""

    NONE = ""
    NAME = "name"
    SURNAME = "surname"
    GIVEN = "given"
    PATRONYMIC = "patronymic"
    GROUP = "group"
    CIPHER = "cipher"
    NUMBER = "number"
    EMAIL = "email"
    STATUS = "status"


def _any(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


APOSTROPHES = str.maketrans(dict.fromkeys("'ʼ‘`´′", "’"))
EMAIL = re.compile(r"[\w.+’'-]+@[\w-]+(?:\.[\w-]+)+")
ORDINAL = re.compile(r"\d+[.)]?")
NOTHING = _any(
    r"[-–—_.?]*|нема[єе]?( груп)?|нет( групп)?|без груп\w+|no groups?|none|null|nan|n/a"
    r"|default group|типова група|группа по умолчанию"
)

STAFF = _any(
    r"\b(?:викладач(?:ка|і)?|преподавател[ьи]|в?учитель|вчитель|доцент(?:ка)?|профессор|професор(?:ка)?"
    r"|асс?истент(?:ка)?|лектор|куратор(?:ка)?|керівник|руководитель|декан|директор|завідувач(?:ка)?"
    r"|заведующ\w+|заступник|методист|секретарь?|екзаменатор|экзаменатор|адміністратор|администратор"
    r"|менеджер|(?:editing)?teachers?|lecturer|instructor|professor|tutor|assistant|manager|dean|staff"
    r"|доц|проф|викл|преп|зав|prof|dr|ph\.?d|[кд]\. ?т\. ?н)(?![\w’'ʼ`-])\.?|\bас\."
)
LEARNER = _any(
    r"\b(?:студент(?:ка)?|здобувач(?:ка)?|слухач(?:ка)?|слушатель|курсант(?:ка)?|(?:заст\w*\.? |зам\w*\.? )?"
    r"старост[аиы]|профорг|(?:бюджет|контракт)(?:ник|ниця|ница|на)?|держзамовлення|грант|денна|заочна"
    r"|очна|дневная|заочная|очная|відрахован(?:ий|а|о)|отчислена?|академ(?:ка|відпустка|отпуск)?"
    r"|student|learner|monitor)\b"
)
# Said of a student who no longer attends.
GONE = _any(
    r"\b(?:відрах(?:ован\w*|\.)|отчисл(?:ен\w*|\.)|вибу(?:в|ла|ли)|выбыл[аи]?|академ(?:ка|отпуск)?"
    r"|акад\w*\.? ?(?:відпуст|отпуск)\w*|призупинено|expelled|withdrawn|suspended)(?!\w)"
)
# The lines that count up the marks under an examination sheet.
TALLY = _any(
    r"\W*(?:відмінно|(?:дуже )?добре|достатньо|отлично|(?:очень )?хорошо|(?:серед|сред)н\w+ балл?"
    r"|(?:не ?)?(?:задовільно|зараховано|удовлетворительно|зачтено)"
    r"|не ?(?:з’?явил|з’?явив|явил|явк|допущ|атт?естов)\w+|excellent|(?:un)?satisfactory|absent)(?!\w)"
)
# Words of titles, totals and signatures, which are in nobody's name.
PROSE = _any(
    r"\b(?:спис(?:ок|ки)|відомість|ведомость|журнал|груп[аиіпуы]{1,3}|підгруп\w+|подгрупп\w+|факультет\w*"
    r"|кафедр\w+|універс\w+|универс\w+|інститут\w*|институт\w*|академі\w+|академи[яи]|міністерств\w+"
    r"|министерств\w+|коледж\w*|колледж\w*|спеціальн\w+|специальн\w+|дисциплін\w+|дисциплин\w+|семестр\w*"
    r"|курс|курсов(?:ий|а|ой|ая)\sр\w+|про[еє]кт\w*|конструкц\w+|навчан\w+|навчальн\w+|обучени\w+|учебн\w+|форма"
    r"|відділення|отделение|студент(?:и|ы|ів|ов)|здобувач(?:і|ів)|разом|всього|усього|итого|всего|підпис"
    r"|подпись|дата|примітк\w+|примечани\w+|затверджую|утверждаю|склав|склала|укладач|составил\w*|сторінка"
    r"|list|group|students|total|faculty|department|university|course|report|notes?|signature|date"
    r"|exported|generated|created|steel|structures)\b"
)

_STUDENT = r"(?:студент|здобувач|слухач|слушател|учасник|участник|обучающ|учащ|student|learner|participant)"
_NOT_OURS = _any(
    r"викладач|керівник|куратор|батьк(?!ов)|матер|преподават|руководител|родител|консультант|teacher|tutor"
    r"|supervis|advis|parent|залік|зач[её]т|квит|билет|кімнат|комнат|room|аудитор|логін|логин|login"
    r"|користувач|пользоват|user|спеціальн|специальн|телефон|phone|паспорт|\bid\b|identif|[іи]дентиф"
    r"|підгруп|подгрупп|subgroup|англ|латин|трансл|народж|рожден|підпис|подпись|кількість|количество"
    r"|\bтема|\bмісто|\bгород\b|\bcity|країна|страна|country|course name|\bбал[лиы]{0,2}\b|оц[іе]нк|grade"
)
# The first that is found in a heading decides.
_HEADINGS = {
    Role.EMAIL: _any(r"\be?mail\b|по[шч]т[аиы]\b|[еэ]л\w*\.? ?адрес|[іие]-?мейл"),
    Role.NAME: _any(
        r"\b(?:п\W*[іи]\W*[бп]|ф\W*и\W*о|pib|fio)\b|(?:прізвище|фамилия|surname).*(?:ім’?я|имя|ініц|иниц|name)"
        r"|(?:ім’?я|имя|name\b).*(?:прізвище|фамилия|surname)|повн\w+ (?:ім’?я|назва)|полное имя|full ?name"
    ),
    Role.SURNAME: _any(r"прізвище|фамилия|surname|(?:last|family) ?name"),
    Role.GIVEN: _any(r"\bім’? ?я\b|\bимя\b|(?:first|given|fore) ?name|ініціали|инициалы|initials"),
    Role.PATRONYMIC: _any(r"по\W*батькові|отчество|patronymic|middle ?name"),
    Role.GROUP: _any(r"груп[аиіпуы]{1,3}\b|\bgroups?\b|cohort|^гр\.?$"),
    Role.NUMBER: _any(
        r"вар[іи]ант|variant|\bвар\b|(?:№|номер) ?(?:завдання|задания)|^завд(?:ання|\.)$"
    ),
    Role.CIPHER: _any(r"шифр\b|cipher"),
    Role.STATUS: _any(r"\bрол[ьіи]\b|\broles?\b|статус|status|посада|должность|примітк|примечани"),
}
_ANY_NAME = _any(
    rf"(?:{_STUDENT}(?:[аиіыья]|ка|[иі]ся|ийся|s|\(ка\))?(?: (?:вищої )?освіти| курсу| курса)?"
    rf"|(?:{_STUDENT}\S* ?)?names?):?"
)
# Moodle's own headings, under which the given name comes first.
GIVEN_FIRST = _any(
    r"повна назва|повне ім’?я|полное имя|full name|(?:ім’?я|имя|first name).*(?:прізвище|фамилия|name)"
)

_CODE = (
    r"(?:\d{1,3}[-–]?)?[A-ZА-ЯІЇЄҐa-zа-яіїєґ][^\W\d_]{0,5}(?: ?[-–—_] ?| )?\d{1,4}[^\W\d_]{0,3}"
    r"(?:[-–./]\w{1,3}){0,2}(?: ?\(\w{1,3}\))?|\d{1,4}[-–]?[^\W\d_]{1,4}(?:[-–]\d{1,2}\w?)?"
)
_NO_CODE = _any(
    r"(?:sheet|лист|аркуш|table|табл\w*|page|стор|стр|list|список|курс|рік|год|вар\w*|user|id|column"
    r"|тема|room)\W*\d+|\d+\W?(?:курс|рік|год|й|ий|р|г|шт)|\w+\W* (?:19|20)\d\d"
    r"|(?-i:\w[a-zа-яіїєґ]{3,})\W* \d+"
)
_GROUP_WORD = r"(?:груп[аиіпуы]{1,3}|group|гр\b\.?)"


def heading(cell: str) -> Role | None:
    """`Role.NONE` for a heading that is known to be of no use here."""
    text = cell.translate(APOSTROPHES).replace("_", " ")
    if re.search("[а-я]", text, re.IGNORECASE):
        text = re.sub(r"(?<![A-Za-z])[iI](?![A-Za-z])", "і", text)
    if len(text) > 80 or EMAIL.search(text) or text.count(":") > text.endswith(":"):
        return None
    if _NOT_OURS.search(text):
        return Role.NONE
    found = next((role for role, pattern in _HEADINGS.items() if pattern.search(text)), None)
    if found is Role.GROUP and re.search(r"\d|спис|list", text, re.IGNORECASE):
        return None  # a title
    return found or (Role.NAME if _ANY_NAME.fullmatch(text) else None)


def is_group_code(text: str) -> bool:
    """`ПЦБ-31`, `Б31м`, `ПЦБ-21-1`, `31-Б`."""
    return bool(re.fullmatch(_CODE, text)) and not _NO_CODE.fullmatch(text)


def group_in(text: str) -> str:
    """The group that a title names: `Список студентів групи ПЦБ-31`, `Група № 2`, or `ПЦБ-31` alone."""
    text = re.sub('[«»“”"]', "", text).strip(" :.")
    if re.match("п[іо]дгруп|subgroup", text, re.IGNORECASE):
        return ""
    named = re.search(rf"\b{_GROUP_WORD}[ :№–—-]*({_CODE}|\d[\w-]*)(?!\w)", text, re.IGNORECASE)
    named = named or re.fullmatch(rf"({_CODE}|\d+) {_GROUP_WORD}", text, re.IGNORECASE)
    if named:
        return named[1]
    code = re.sub(r" \(\d+ \w{3,}\.?\)$|^(?:список|list) ", "", text, flags=re.IGNORECASE)
    return code if is_group_code(code) else ""


def is_only_group(text: str) -> bool:
    """Whether a title says nothing but the group's name."""
    rest = text.replace(group_in(text), "")
    return bool(re.fullmatch(rf"\W*(?:{_GROUP_WORD})?\W*", rest, re.IGNORECASE))


def is_post(cell: str) -> bool:
    """`доцент`, `Старший викладач:`, `Non-editing teacher`; but not a teacher's name."""
    capitals = re.findall(r"(?<=[ .:])[A-ZА-ЯІЇЄҐ][a-zа-яіїєґ’]+", STAFF.sub("", cell))
    return bool(STAFF.search(cell)) and len(cell.split()) <= 4 and not capitals
