"""The headings that say who a row is about, as LMSs and people write them in several languages."""

import re
from functools import lru_cache
from typing import Literal

from axialis.tables.cells import folded

Meaning = Literal[
    "id",
    "login",
    "plain id",
    "other id",
    "email",
    "name",
    "first",
    "last",
    "family or name",
    "role",
    "status",
]

_HEADINGS: dict[Meaning, str] = {
    "id": """student id, student number, student no, student num, student nr, student code,
        student id number, sid, sis user id, sis id, id number, id no, org defined id, matriculation number,
        matric number, matric no, registration number, reg no, roll number, roll no, candidate number,
        candidate id, candidate no, exam number, university id, campus id, banner id, emplid, uin,
        enrollment number, enrolment number, ID-Nummer, Matrikelnummer, Matrikelnr, Matrikel,
        numéro d'identification, numéro étudiant, numéro d'étudiant, n° étudiant, matricule, número de ID,
        número ID, número de identificación, matrícula, número de identificação, codice identificativo,
        matricola, studentnummer, numer ID, numer indeksu, identifikační číslo, tunnistenumero,
        opiskelijanumero, öğrenci no, kimlik numarası, ID numarası, индивидуальный номер,
        идентификационный номер, 学号, 學號, 学籍番号, IDナンバー, 학번""",
    "login": """username, user, login, login id, sis login id, user id, net id, Anmeldename, Benutzername,
        nom d'utilisateur, identifiant, nombre de usuario, usuario, nome de usuário, nome de utilizador,
        identificação de usuário, nome utente, gebruikersnaam, nazwa użytkownika, användarnamn, brukernavn,
        kullanıcı adı, логин, 用户名, ユーザ名""",
    "plain id": "id",
    "other id": """registration, registration no, registration id, matriculation, matric, matrikel no, roll,
        pid, perm, perm number, puid, uid, nuid, cwid, uni, uniqname, eid, euid, crsid, zid, unikey, upi,
        nia, niu, account, account name, user code, index number, admission number, admission no,
        enrollment no, enrolment no, person number, personal number, computing id, school id, college id,
        Mtknr, Kennung, DNI""",
    "email": """email, email address, mail, student email, university email, school email, E-Mail-Adresse,
        adresse de courriel, courriel, adresse e-mail, adresse mail, dirección de correo, correo,
        dirección de correo electrónico, correo electrónico, dirección email, endereço de email,
        indirizzo email, e-mailadres, adres e-mail, e-postadress, e-postadresse, e-post, mailadresse,
        e-mailová adresa, sähköpostiosoite, e-posta adresi, e-posta, адрес электронной почты,
        электронная почта, 电子邮件地址, 电子邮件, 邮箱, 電子郵件信箱, メールアドレス, 이메일 주소""",
    "name": """student, student name, full name, display name, sortable name, candidate, candidate name,
        first name / last name, first name / surname, last name / first name, vollständiger Name,
        nom complet, nombre completo, nome completo, volledige naam, ФИО, 姓名, 氏名, 성명""",
    "first": """first name, first names, first, fname, given, given name, given names, forename, forenames,
        Vorname, prénom, nombre, nombres, nome, nome próprio, voornaam, imię, förnamn, fornavn, etunimi,
        křestní jméno, jméno, ad, adı, имя, όνομα, 名, 名字, 이름""",
    "last": """last name, last, lname, family, family names, surnames, surname, family name, Nachname,
        Familienname, nom de famille, apellido, apellidos, apellido(s), sobrenome, apelido, cognome,
        achternaam, nazwisko, efternamn, etternavn, efternavn, sukunimi, příjmení, soyad, soyadı, фамилия,
        primer apellido, apellido paterno, επώνυμο, 姓, 姓氏, 성""",
    "family or name": "name, nom, naam, navn, namn",  # the family name, if there is a first name too
    "role": """role, roles, course role, role name, user type, enrollment type, Rolle, Rollen, rôles, rol,
        ruolo""",
    "status": """status, enrollment status, enrolment status, enrollment state, registration status,
        reg status, course status, status note, enrolled, active, availability, available, statut,
        estado, enrl status, enroll status, stdnt enrl status""",
}
_MEANINGS = {folded(word): meaning for meaning, words in _HEADINGS.items() for word in words.split(",")}
_FILLERS = {"of", "the", "s", "student", "students", "learner", "participant", "pupil", "legal", "official"}
_WORD = re.compile(r"[A-Z]?[a-z]+|[^\W\d_a-z]+(?![a-z])|\d+")
_EMAIL = re.compile(r"[\w ]{0,20}\be-?mail[\w ]{0,20}", re.IGNORECASE)
_SOMEONE_ELSE = re.compile(r"advis[eo]r|parent|guardian|teacher|instructor|tutor|supervisor|mentor|emergency")
_ASKING = re.compile(r"^\W*(please )?((what is|what's|enter|type|write) )?your |\s*\(.*\)\W*$", re.IGNORECASE)


def is_someone_elses(heading: str) -> bool:
    """'Advisor Email' must not become the address to which a student's code is sent."""
    return bool(_SOMEONE_ELSE.search(folded(heading)))


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning | None:
    """What a heading stands for. A form's 'What is your student ID? (7 digits)' is an id too."""
    if len(heading) > 120 or is_someone_elses(heading):
        return None
    heading = heading.replace(" #", " number")
    meaning = _MEANINGS.get(folded(heading)) or _MEANINGS.get(folded(_ASKING.sub("", heading)))
    if meaning or _EMAIL.fullmatch(heading):
        return meaning or "email"
    # A student system's 'FAMILY_NAME_OF_STUDENT' or 'StudentSurname'.
    words = [folded(word) for word in _WORD.findall(heading)] if heading.isascii() else []
    telling = [word for word in words if word not in _FILLERS]
    meaning = _MEANINGS.get("".join(telling)) or _MEANINGS.get("".join(telling[::-1]))
    return "other id" if meaning in ("id", "plain id", "login") else meaning
