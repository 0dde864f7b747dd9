CLASS zcl_demo_price DEFINITION PUBLIC FINAL CREATE PUBLIC.
  PUBLIC SECTION.
    TYPES amount TYPE p LENGTH 9 DECIMALS 2.
    TYPES amounts TYPE STANDARD TABLE OF amount WITH EMPTY KEY.
    CLASS-METHODS gross
      IMPORTING net           TYPE amount
                tax_percent   TYPE i DEFAULT 19
      RETURNING VALUE(result) TYPE amount.
ENDCLASS.

CLASS zcl_demo_price IMPLEMENTATION.
  METHOD gross.
    result = net * ( 100 + tax_percent ) / 100.
  ENDMETHOD.
ENDCLASS.
